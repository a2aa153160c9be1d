// How headings and remarks speak of what is added to a size, and of the edges that it goes on.
import type { AllowanceColumn } from '../../../src-shared/parse/order-reading.ts';
import { vocabulary } from './vocabulary.ts';

export const BLEED = vocabulary(`bleeds?, sangria, sangra, sangrado, sangre, fonds? perdus?, beschnitt*, anschnitt
  abbondanza, afloop`);

export const HEM =
  vocabulary(`hems?, hemming, turn ?ups?, bainhas?, barra, dobladillos?, bajo, bastilla, ourlets?, *saum
  saume, saumzugabe, orl[oi], *zoom, zomen`);

/** Each of these is given for one edge, and goes on all four. */
const ON_EACH_EDGE = vocabulary(`seams?, sa, s a, turnings?, margins?, wrap, wraps?around, borders?, costuras?, margem
  margens, margen, coutures?, marges?, naht*, rand, umschlag, cucitur[ae], margin[ei], naad*, omslag`);

const IN_ALL =
  vocabulary(`allowances?, allow, add, added, addition, oversize, overcut, overage, overhang, trim, trimming
  excess, ease, folga, acrescimo, sobra, holgura, demasia, exceso, supplement, surcote, rentre, *zugabe, zuschlag, ubermass
  aufmass, uberstand, aggiunta, eccedenza, *toeslag, overmaat`);

/** These lie at one end of a piece, whether or not the word for an allowance stands beside them. */
const AT_ONE_END = vocabulary(`top, bottom, head, heading, header, pockets?, sleeve, casing, puddle, topo, cabecote
  superior, inferior, cima, baixo, cabezal, cabecilla, arriba, abajo, haut, bas, tete, fourreau, oben, unten, kopf*, tunnel
  sopra, sotto, testa, superiore, inferiore, boven*, onder*, hoofdje`);
const BOTH_ENDS = vocabulary('bottom, inferior, baixo, abajo, bas, unten, sotto, inferiore, onder');
const AT_ONE_SIDE = vocabulary(`left, right, esquerd[oa], direit[oa], izquierd[oa], derech[oa], gauche, droite, links
  rechts, sinistr[oa], destr[oa]`);
const AT_THE_SIDES =
  vocabulary(`sides?, returns?, lateral, laterais, laterales, lateraux, lados, cotes, seite*, seitlich
  lateral[ei], lati, zij*`);
const ALL_ROUND =
  vocabulary(`all ?a?round, around, (all|each|every|per|4|four) (4 |four )?(sides?|edges?), (cada|por) lado
  em volta, alrededor, tout autour, (chaque|par) cote, rundum, umlaufend, (je|pro) seite, per lato, perimetr*, rondom`);
const TOTAL = vocabulary('total, overall, gesamt, totale, totaal');
const DOUBLED = vocabulary('double, dupl[oa], doble, doppel*, doppi[oa], dubbel*');

export function namesAllowance(words: readonly string[]): boolean {
  return [BLEED, HEM, ON_EACH_EDGE, IN_ALL].some((known) => known.isIn(words));
}

export function namesEdge(words: readonly string[]): boolean {
  return [AT_ONE_END, AT_ONE_SIDE, AT_THE_SIDES].some((known) => known.isIn(words));
}

/**
 * Where an allowance goes, and whether its words leave no doubt of that.
 * `side` is the one that the words name, and a piece that `hangs` has its hem at the bottom.
 */
export function placeAllowance(
  words: readonly string[],
  side?: 'width' | 'length',
  hangs = false,
): { role: AllowanceColumn; isSure: boolean } {
  const isPlain = namesAllowance(words) && !DOUBLED.isIn(words);
  const isForEachEdge = [BLEED, HEM, ON_EACH_EDGE].some((known) => known.isIn(words)) && !TOTAL.isIn(words);
  const count = (edges: typeof AT_ONE_END): number => words.filter((word) => edges.is([word])).length;
  if (ALL_ROUND.isIn(words) && !side) return { role: 'add-around', isSure: isPlain };
  if (count(AT_ONE_END) > 1 && BOTH_ENDS.isIn(words)) return { role: 'add-ends', isSure: false };
  if (count(AT_ONE_END) > 0) return { role: 'add-length', isSure: isPlain };
  if (count(AT_ONE_SIDE) === 1) return { role: 'add-width', isSure: isPlain };
  if (count(AT_ONE_SIDE) > 1 || (AT_THE_SIDES.isIn(words) && side !== 'length'))
    return { role: TOTAL.isIn(words) ? 'add-width' : 'add-sides', isSure: false };
  // `Width allowance` goes on the width, but `Hem width` is the width of the hem.
  if (side && !isForEachEdge) return { role: `add-${side}`, isSure: isPlain && !ALL_ROUND.isIn(words) };
  if (HEM.isIn(words) && hangs) return { role: 'add-length', isSure: false };
  return { role: isForEachEdge ? 'add-around' : 'add-both', isSure: isForEachEdge && !side && BLEED.isIn(words) };
}
