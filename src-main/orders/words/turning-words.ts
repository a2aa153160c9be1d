// How orders say which way a piece must lie.
import { NEGATION, vocabulary, wordsOf } from './vocabulary.ts';

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

const TURNING =
  /^(rot|rotat\w*|rotac\w*|rotar|rotier\w*|turn|turned|turning|turnable|gir[aeo]\w*|rodar|vir(ar|e)|dreh\w*|gedreht|pivot\w*|tourner|orientable|ruot\w*|rotazione|girabile|draai\w*|gedraaid|roteren|railroad\w*|rr)$/;
const FORBIDDING = wordSet(`no not non never dont don cannot without forbid forbidden prohibited lock locked fixed
  nao sem nunca proibido proibida bloqueada bloqueado travar sin prohibido prohibida bloquear
  nicht kein keine ohne verboten gesperrt pas sans interdit interdite bloquee senza vietata vietato bloccata niet geen`);
const AUXILIARY = wordSet(`do t must may can be is allow allowed permitted pode deve permitir permitida puede debe se
  permitido darf werden erlaubt ne peut doit autorisee puo consentita mag worden toegestaan`);
const FIXED = wordSet(`fixed fixo fixa fijo fija fest feste fix fixiert fixe norotate norotation norot unrotatable
  drehverbot drehsperre richtungsgebunden directional direcional direccional directionnel direzionale fisso fissa vast
  richtinggebonden oneway unidirectional unidirecional unidireccional`);
const GRAIN = wordSet(`grain grained nap fio veio fibra veta hilo maserung fadenlauf laufrichtung faserrichtung
  strichrichtung fil droitfil grainline pile fibre fiber texture textura pelo poil flor florrichtung
  strich faser struktur venatura drittofilo vleug pool poolrichting draadrichting looprichting nerf vezel`);
const DIRECTION = wordSet(`direction orientation oriented lock locked sentido direcao orientacao direccion orientacion
  richtung ausrichtung sens direzione verso senso orientamento richting`);
const DESIGN = wordSet('design pattern print fabric');
const ONE_WAY =
  /\b((one|1) way|sentido unico|sens unique|senso unico|eine richtung|een richting)\b(?! (vision|mirror|film))/;
const MUST_TURN =
  vocabulary(`railroaded, must (be )?(rotated?|turn(ed)?|railroad(ed)?), deve girar, debe girar, deitad[oa]
  apaisad[oa], atravesad[oa], en travers, a contresens, quer verarbeitet, gesturzt, ribaltat[oa], gekanteld, kamerhoog`);
const LIES_ACROSS =
  vocabulary(`railroad, rr, cross ?wise, cross ?grain, cross, across, widthwise, sideways, turned, rotated
  w, width, weft, horizontal*, transversal*, trama, travers, quer, trasversale, orizzontale, dwars, horizontaal`);
const LIES_ALONG =
  vocabulary(`up the (roll|bolt), length ?wise, straight( grain)?, along, regular, standard, normal, l, length
  warp, vertical*, up, down, longitudinal*, urdume, urdimbre, droit fil, langs, verticale, ordito, verticaal, lengte`);
const BOTH_ANSWERS =
  /\b(yes|sim|si|ja|oui) (or |ou |o |oder )?(no|nao|nein|non|nee)\b|\b(no|nao|nein|non) (yes|sim|si|ja|oui)\b/;
const OF = /^(|of|do|da|de|del|du|la)$/;
const FREE =
  /^(none|any|free|n\/a|nenhum|nenhuma|livre|qualquer|ninguno|ninguna|libre|keine?|ohne|egal|aucune?|sans|either|both|nessun[oa]|liber[oa]|geen|vrij)$/i;

/** A yes under `fixed` forbids turning, and under `turned` demands it. The others do not say how they bear on it. */
export type TurningMeaning = 'fixed' | 'turned' | 'maybeTurned' | 'maybeFixed' | 'maybeRotate';

/** `Do not rotate` is plain. `Rotate (blank = no)` and `Rotation not locked` are not. */
function meaningWithTurning(words: readonly string[]): TurningMeaning {
  const meant = words.filter((word) => !AUXILIARY.has(word));
  const isPlain = meant.length === 2 && meant.some((word) => FORBIDDING.has(word));
  if (words.length === 1 && /^(railroad|railroading|rr)$/.test(words[0])) return 'maybeTurned';
  if (isPlain && !/^(no|not|nao|non)$/.test(words.at(-1)!)) return 'fixed';
  return FORBIDDING.has(meant[0]) ? 'maybeFixed' : 'maybeRotate';
}

export function turningMeaning(header: readonly string[]): TurningMeaning | undefined {
  const words = header
    .join(' ')
    .replace(BOTH_ANSWERS, '')
    .replace(/\by n\b/, '')
    .replace(ONE_WAY, 'oneway')
    .split(' ')
    .filter((word) => !OF.test(word));
  const has = (set: Set<string>): boolean => words.some((word) => set.has(word));
  const isOfDirection = (word: string): boolean => [FIXED, DIRECTION, GRAIN, DESIGN].some((set) => set.has(word));
  if (MUST_TURN.is(words) || words.join() === 'turned') return 'turned';
  if (has(FIXED) && words.every(isOfDirection)) return 'fixed';
  if (words.some((word) => TURNING.test(word))) return meaningWithTurning(words);
  // `No grain` and `Ignore grain` mean the opposite of `Grain`.
  if (has(GRAIN) && words.every((word) => GRAIN.has(word) || DIRECTION.has(word))) return 'fixed';
  if (has(GRAIN)) return has(FORBIDDING) || words.includes('ignore') ? 'maybeRotate' : 'maybeFixed';
  return has(DIRECTION) || has(FIXED) ? 'maybeFixed' : undefined;
}

const RUNS_ONE_WAY = vocabulary(`(nap|pile) (runs? |running )?(up|down|direction), with (the )?(nap|grain), directional
  richtungsgebunden, strichrichtung, florrichtung, sentido do fio, al hilo, droit fil, vleug`);

/** Whether a remark has words such as `do not rotate`, `rotation interdite` or `one way`. */
export function remarkForbidsTurning(words: readonly string[]): boolean {
  const forbids = (word: string, at: number): boolean =>
    TURNING.test(word) &&
    word !== 'rot' &&
    words.slice(Math.max(0, at - 2), at + 3).some((near) => FORBIDDING.has(near));
  return words.some(forbids) || (!NEGATION.isIn(words) && (ONE_WAY.test(words.join(' ')) || RUNS_ONE_WAY.isIn(words)));
}

export function remarkDemandsTurning(words: readonly string[]): boolean {
  const isAllowed = words.some((word) => /^(can|may|ok|if|allowed|optional)$/.test(word));
  return !isAllowed && !NEGATION.isIn(words) && (MUST_TURN.isIn(words) || words.includes('railroad'));
}

/** The way that a cell of a direction column says its piece's length lies. */
export function directionOf(cell: string): 'across' | 'along' | undefined {
  const words = wordsOf(cell);
  if (MUST_TURN.is(words) || LIES_ACROSS.is(words)) return 'across';
  return LIES_ALONG.is(words) || remarkForbidsTurning(words) ? 'along' : undefined;
}

/** A cell of a grain column that names no direction. */
export function saysFree(cell: string): boolean {
  return FREE.test(cell);
}
