// How a list says whether a row is to be cut.
import { NEGATION, vocabulary, wordsOf } from './vocabulary.ts';

/** `cut` is the bare word, which may be an order or a report. */
export type Status = 'cancelled' | 'held' | 'done' | 'cut' | 'open';

export const CANCELLED = vocabulary(`cancell?ed, cancel, canc, cxl, void, voided, deleted, removed, rejected, obsolete
  superseded, withdrawn, disabled, inactive, excluded, omit, omitted, skip, do not cut, don t cut, dont cut, not needed
  not required, cancelad[oa]s?, anulad[oa]s?, excluid[oa], inativ[oa], inactiv[oa], eliminad[oa], nao cortar, no cortar
  annulee?s?, supprimee?, inactif, ne pas couper, storniert, storno, entfallt, entfaellt, gestrichen, geloscht, inaktiv
  nicht (zu)?schneiden, annullat[oaie], cancellat[oaie], stornat[oa], non tagliare, geannuleerd, vervallen, vervalt
  geschrapt, inactief, niet (snijden|knippen)`);

export const HELD = vocabulary(`on hold, hold, held, paused, suspended, postponed, em espera, suspens[oa], pausad[oa]
  en espera, suspendid[oa], suspendue?, zuruckgestellt, gesperrt, pausiert, sospes[oa], in sospeso, in de wacht`);

export const ALREADY_CUT = vocabulary(`already cut, cut already, ja cortad[oa]s?, ya cortad[oa]s?, deja coupee?s?
  (bereits|schon) (zu)?geschnitten, gia tagliat[oaie], (al|reeds) (gesneden|geknipt)`);

export const DONE =
  vocabulary(`done, complete, completed, finished, made, sewn, shipped, dispatched, despatched, delivered
  fitted, installed, closed, cortad[oa]s?, feit[oa]s?, concluid[oa]s?, finalizad[oa]s?, entregue, hech[oa]s?
  terminad[oa]s?, entregad[oa]s?, coupee?s?, faite?s?, terminee?s?, livree?s?, (zu)?geschnitten, erledigt, fertig
  abgeschlossen, geliefert, tagliat[oaie], fatt[oaie], completat[oaie], finit[oaie], consegnat[oaie], evas[oa], gesneden
  geknipt, gereed, klaar, gedaan, afgerond, geleverd`);

const OPEN = vocabulary(`open, new, ok, active, confirmed, approved, accepted, released, ordered, pending, ready, queued
  scheduled, planned, urgent, rush, normal, paid, unpaid, to ?do, (ready )?to (be )?cut, uncut, not (yet )?(cut|done|started)
  recut, in stock, abert[oa], em aberto, nov[oa], ativ[oa], confirmad[oa], aprovad[oa], liberad[oa], pendente, a cortar
  cortar, a fazer, urgente, abiert[oa], nuev[oa], activ[oa], aprobad[oa], pendiente, por cortar, ouverte?, nouveau, actif
  confirmee?, validee?, a couper, a faire, offen, neu, aktiv, bestatigt, freigegeben, bestellt, geplant, eilig, apert[oa]
  nuov[oa], attiv[oa], confermat[oa], approvat[oa], da tagliare, da fare, nieuw, actief, bevestigd, akkoord, besteld
  te (snijden|knippen|doen), spoed`);

/** A date after the word is left aside: `Cut 12/3`. */
export function statusOf(cell: string): Status | undefined {
  const words = wordsOf(cell).filter((word) => !/^\d+$/.test(word));
  if (OPEN.is(words)) return 'open';
  if (CANCELLED.is(words)) return 'cancelled';
  if (DONE.is(words) || ALREADY_CUT.is(words)) return 'done';
  if (words.join(' ') === 'cut') return 'cut';
  if (NEGATION.isIn(words)) return undefined;
  if (CANCELLED.isIn(words)) return 'cancelled';
  return HELD.is(words.slice(0, 2)) || HELD.is(words) ? 'held' : undefined;
}

const ROLL =
  vocabulary(`((stock|fabric|master|parent|full|jumbo) )?rolls?( (width|size))?, stock( (sheet|size|material))?
  bolt, reel, jumbo, bobina, rolo, estoque, rollo, existencias, rouleau, bobine, (mutter|stoff)?rolle, lager, bestand
  rotolo, magazzino, (moeder)?rol, voorraad`);

const OFFCUT = vocabulary(`off ?cuts?, remnants?, leftovers?, retalhos?, sobras?, retal, retales, retazos?, chutes?
  reststucke?, rest, reste, scampol[oi], restant, restanten`);

export const PIECE = vocabulary(`cut, cuts, piece, part, panel, item, demand, order, required, peca, corte, pieza, coupe
  teil, zuschnitt, pezzo, taglio, stuk, deel`);

/** Whether a cell calls its row a roll or an offcut. It may be numbered. */
export function stockKindOf(cell: string): 'roll' | 'offcut' | undefined {
  const words = wordsOf(cell).filter((word) => !/^\d+$/.test(word));
  if (ROLL.is(words)) return 'roll';
  return OFFCUT.is(words) ? 'offcut' : undefined;
}
