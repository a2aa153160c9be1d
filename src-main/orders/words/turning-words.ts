// How orders say that a piece must not be turned, in the five languages and without accents.

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

const TURNING =
  /^(rot|rotat\w*|rotac\w*|rotar|rotier\w*|turn|turned|turning|turnable|gir[aeo]\w*|rodar|vir(ar|e)|dreh\w*|gedreht|pivot\w*|tourner|orientable)$/;
const FORBIDDING = wordSet(`no not non never dont don cannot without forbid forbidden prohibited lock locked fixed
  nao sem nunca proibido proibida bloqueada bloqueado travar sin prohibido prohibida bloquear
  nicht kein keine ohne verboten gesperrt pas sans interdit interdite bloquee`);
const AUXILIARY = wordSet(`do t must may can be is allow allowed permitted pode deve permitir permitida puede debe se
  permitido darf werden erlaubt ne peut doit autorisee`);
const FIXED = wordSet(`fixed fixo fixa fijo fija fest feste fix fixiert fixe norotate norotation norot unrotatable
  drehverbot drehsperre richtungsgebunden directional direcional direccional`);
const GRAIN = wordSet(`grain grained nap fio veio fibra veta hilo maserung fadenlauf laufrichtung faserrichtung
  strichrichtung fil droitfil`);
const DIRECTION = wordSet(`direction orientation oriented lock locked sentido direcao orientacao direccion orientacion
  richtung ausrichtung sens`);
const MONEY = wordSet('price cost preco custo precio coste preis prix cout');
const BOTH_ANSWERS =
  /\b(yes|sim|si|ja|oui) (or |ou |o |oder )?(no|nao|nein|non)\b|\b(no|nao|nein|non) (yes|sim|si|ja|oui)\b/;
const OF = /^(|of|do|da|de|del|du|la)$/;
const FREE =
  /^(none|any|free|n\/a|nenhum|nenhuma|livre|qualquer|ninguno|ninguna|libre|keine?|ohne|egal|aucune?|sans)$/i;

/** `fixed`: a yes forbids turning. The others bear on turning, but their words do not say how. */
export type TurningMeaning = 'fixed' | 'maybeFixed' | 'maybeRotate';

/** `Do not rotate` is plain. `Rotate (blank = no)` and `Rotation not locked` are not. */
function meaningWithTurning(words: readonly string[]): TurningMeaning {
  const meant = words.filter((word) => !AUXILIARY.has(word));
  const isPlain = meant.length === 2 && meant.some((word) => FORBIDDING.has(word));
  if (isPlain && !/^(no|not|nao|non)$/.test(words.at(-1)!)) return 'fixed';
  return FORBIDDING.has(meant[0]) ? 'maybeFixed' : 'maybeRotate';
}

export function turningMeaning(header: readonly string[]): TurningMeaning | undefined {
  const words = header
    .join(' ')
    .replace(BOTH_ANSWERS, '')
    .split(' ')
    .filter((word) => !OF.test(word));
  const has = (set: Set<string>): boolean => words.some((word) => set.has(word));
  if (has(FIXED) && words.every((word) => FIXED.has(word) || DIRECTION.has(word) || GRAIN.has(word))) return 'fixed';
  if (words.some((word) => TURNING.test(word))) return meaningWithTurning(words);
  // `No grain` and `Ignore grain` mean the opposite of `Grain`.
  if (has(GRAIN) && words.every((word) => GRAIN.has(word) || DIRECTION.has(word))) return 'fixed';
  if (has(GRAIN)) return has(FORBIDDING) || words.includes('ignore') ? 'maybeRotate' : 'maybeFixed';
  return has(DIRECTION) || (has(FIXED) && !has(MONEY)) ? 'maybeFixed' : undefined;
}

/** Whether a remark has words such as `do not rotate` or `rotation interdite`. */
export function remarkForbidsTurning(words: readonly string[]): boolean {
  return words.some(
    (word, at) =>
      TURNING.test(word) &&
      word !== 'rot' &&
      words.slice(Math.max(0, at - 2), at + 3).some((near) => FORBIDDING.has(near)),
  );
}

/** A cell of a grain column that names no direction. */
export function saysFree(cell: string): boolean {
  return FREE.test(cell);
}
