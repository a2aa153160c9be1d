// What a sentence in a note, a name or a title says about the cut.
import type { Column } from '../../../src-shared/parse/order-reading.ts';
import { plainText } from '../../../src-shared/parse/number.ts';
import { namesAllowance, placeAllowance } from './allowance-words.ts';
import { sideNamed } from './headings.ts';
import { MATERIAL_LABEL, materialWords, namesMaterial } from './material-words.ts';
import { ALREADY_CUT, CANCELLED, HELD, statusOf } from './status-words.ts';
import { ACROSS, MONEY, OVERLAP, REPEAT, ROLL_WIDTH } from './topics.ts';
import { remarkDemandsTurning, remarkForbidsTurning } from './turning-words.ts';
import { NEGATION, vocabulary, wordsOf } from './vocabulary.ts';

/** A remark says what a cell with this text would say in such a column. `ignore` is for one that cannot be applied. */
export interface Instruction {
  role: Column;
  text: string;
  isSure: boolean;
}

const LONGEST_REMARK = 500;
/** In a clause of more words, a number without a unit is more likely something else. */
const SHORT_CLAUSE = 5;
const CLAUSE_END = /[;\n]|[,.!] | - | and (?=\d)/;
const NUMBER = String.raw`(?<![\p{L}\d/.,])\d{1,5}(?:[ -]\d+/\d+|/\d+|[.,]\d+)?`;
const WITH_UNIT = new RegExp(String.raw`${NUMBER} ?(?:(?:mm|cm|m|in|inch|inches)(?![\p{L}\d])|")`, 'u');
const BARE = new RegExp(String.raw`${NUMBER}(?![\p{L}\d/]| ?%)`, 'u');

const USE = /^ ?(use|in|from|cut (in|from)|usar|em|en|aus|utiliser|usare|gebruik) /;
const SHORT_NAME = 4;

const ADDING = vocabulary(`add, plus, allow, extra, acrescentar, adicionar, somar, mais, anadir, agregar, sumar, ajouter
  rajouter, prevoir, zuzuglich, zzgl, zugeben, aggiungere, toevoegen`);
const INCLUDED = vocabulary(`incl, inc, includes?, included, including, inclus[oaie]?s?, inclui*, incluem, incluye*
  comprise?s?, inkl, inklusive, enthalten, compres[oaie], inclusief, inbegrepen`);
const LEFT_OUT = vocabulary(`excl, excludes?, excluding, exclusief, exkl, esclus[oaie], hors
  (sizes|medidas|dimensions|masse|misure|maten) (are )?(without|sem|sin|sans|ohne|senza|zonder)`);
const DONE_BEFORE = vocabulary('order, job, customer, client, of, last, pedido, commande');
const UNAPPLIED =
  vocabulary(`bias, on (the )?fold, im (stoff)?bruch, na dobra, au pli, pattern match*, match (the )?pattern, half drop, fussy cut, cent(re|er) (the )?(motif|pattern)
  shrinkage, deduct, vies, bies, biais, sbieco, casar (o |el )?(desenho|dibujo|estampa), schragschnitt
  (cut|cortar|couper|zuschnitt|tagliare|knippen|snijden) (at|to|size|a|em|com|auf|op) \\d*`);
const TIMES =
  /(?:^|[(,-] ?|(?<!\d) )(?:(?:cut|make|cortar|couper|[x×]) ?([1-9]\d?)|([1-9]\d?) ?(?:[x×]|off|sets|copies|times|vezes|veces|fois|mal|volte|keer))(?: of each| each| of these)?(?: ?\)|$)/;
const PAIR = vocabulary('(a |1 |one )?pair, pair of \\S* ?\\S*, par, paire, paar, paio');

function amountIn(clause: string, words: readonly string[]): string | undefined {
  return (WITH_UNIT.exec(clause) ?? (words.length <= SHORT_CLAUSE ? BARE.exec(clause) : null))?.[0];
}

const proposed = (role: Column, text: string | undefined): Instruction =>
  text === undefined ? { role: 'ignore', text: '', isSure: false } : { role, text, isSure: false };

/** What may be said in a piece's name too, where `Hem facing` or `Pile rug` is only what the piece is called. */
function aboutThePiece(clause: string, words: readonly string[]): Instruction | undefined {
  if (remarkForbidsTurning(words)) return { role: 'fixed', text: 'yes', isSure: true };
  if (remarkDemandsTurning(words)) return proposed('turned', 'yes');
  const [, after, before] = TIMES.exec(clause) ?? [];
  return after || before ? proposed('times', after ?? before) : undefined;
}

function aboutTheSize(clause: string, words: readonly string[]): Instruction | undefined {
  if (MONEY.isIn(words)) return undefined;
  const amount = amountIn(clause, words);
  const isDenied = NEGATION.isIn(words);
  const isLeftOut = LEFT_OUT.isIn(words) || (isDenied && INCLUDED.isIn(words));
  if (!isLeftOut && (isDenied || INCLUDED.isIn(words))) return undefined;
  if (ROLL_WIDTH.isIn(words) && amount && !words.includes('wof'))
    return { role: 'roll-width', text: amount, isSure: true };
  if (REPEAT.isIn(words) && amount && !DONE_BEFORE.isIn(words))
    return ACROSS.isIn(words)
      ? proposed('ignore', undefined)
      : { role: 'repeat', text: amount, isSure: words.length <= SHORT_CLAUSE && WITH_UNIT.test(clause) };
  if (OVERLAP.isIn(words) && amount) return proposed('overlap', amount);
  const subject = words.filter((word) => !ADDING.is([word]));
  const isAdded = subject.length < words.length;
  if (namesAllowance(subject) ? amount || isAdded || isLeftOut : isAdded && WITH_UNIT.test(clause))
    return proposed(placeAllowance(words, sideNamed(words)).role, amount);
  return UNAPPLIED.isIn(words) ? proposed('ignore', undefined) : undefined;
}

function aboutCuttingAtAll(text: string, isName: boolean): Instruction | undefined {
  const words = wordsOf(text);
  if (/^(# |\/\/)/.test(text) && isName) return proposed('skip', 'yes');
  if (!isName && (CANCELLED.is(words) || ALREADY_CUT.is(words))) return { role: 'skip', text: 'yes', isSure: true };
  // `Void`, `Skip` and `Hold` are also things that signs and labels are called.
  const telling = words.filter((word) => !isName || !/^(void|skip|hold|cancel|disabled|omit)$/.test(word));
  const isSaid =
    [CANCELLED, ALREADY_CUT].some((known) => known.isIn(telling)) &&
    !/\b(not|nao|no|nicht|non|niet) (cancel|annul|storn|geann)/.test(words.join(' '));
  const isReported = !isName && (statusOf(text) === 'done' || statusOf(text) === 'held' || HELD.is(words.slice(-2)));
  return isSaid || isReported ? proposed('skip', 'yes') : undefined;
}

/** `use fabric B`, `in blue velvet`. What is said of a material, as in `fabric on order`, names none. */
function aboutTheMaterial(clause: string, words: readonly string[], written: string): Instruction | undefined {
  const name = clause.replace(USE, '').trim();
  const [named, at] = [wordsOf(name), written.toLowerCase().indexOf(name)];
  const isName = named.length <= SHORT_NAME && namesMaterial(name) && !NEGATION.isIn(words);
  const others = named.filter((word) => materialWords(word).length === 0 && !/^(.|\d+|instead)$/.test(word));
  return isName && named.length > Number(MATERIAL_LABEL.is(named)) && (others.length === 0 || name !== clause.trim())
    ? proposed('material', at < 0 ? name : written.slice(at, at + name.length))
    : undefined;
}

export function readRemark(remark: string, source: 'name' | 'note' | 'title'): Instruction[] {
  const text = remark.slice(0, LONGEST_REMARK);
  const uncut = source === 'title' ? undefined : aboutCuttingAtAll(text, source === 'name');
  if (uncut) return [uncut];
  return plainText(text.replaceAll('\n', ';'))
    .split(CLAUSE_END)
    .flatMap((clause) => {
      const words = wordsOf(clause);
      if (source === 'note' && PAIR.is(words)) return [proposed('times', '2')];
      const material = source === 'note' ? aboutTheMaterial(clause, words, text) : undefined;
      return [material, aboutThePiece(clause, words), source === 'name' ? undefined : aboutTheSize(clause, words)];
    })
    .filter((instruction) => instruction !== undefined);
}
