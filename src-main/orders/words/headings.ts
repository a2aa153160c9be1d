import { unitNamed, type TypedUnit } from '../../../src-shared/parse/size.ts';
import { namesAllowance } from './allowance-words.ts';
import { strongTopic, weakTopic, WIDTHS, type Topic } from './topics.ts';
import { turningMeaning, type TurningMeaning } from './turning-words.ts';
import { vocabulary, wordsOf } from './vocabulary.ts';

/**
 * What a header says by itself. `height` and `l` (length, but also largura and largeur) depend on their neighbours,
 * `units` on what stands under it, and `other` is known to have no bearing on the cut.
 */
export type Meaning = keyof typeof SYNONYMS | TurningMeaning;

/** Whether a size is the one to cut, or that of the thing once it is made. */
export type Stage = 'cut' | 'finished';

export interface Heading {
  /** Without its unit. */
  words: string[];
  meaning?: Meaning;
  /** Of two columns with one meaning, the lower rank wins. */
  rank: number;
  unit?: TypedUnit;
  /** A size column headed `L x W`. */
  lengthFirst?: boolean;
  /** The meaning of one of its words, as in `Roll width`. Good enough for a proposal only. */
  resembles?: Meaning;
  stage?: Stage;
  /** What it is about, where it is none of the plain headers. */
  topic?: Topic;
}

/** Each string is one rank. */
const SYNONYMS = {
  width: [
    'width, widths, wide, wid, wdth, wd, across, largura, larg, ancho, anchura, breite, largeur, larghezza, largh, breedte',
    'w, b, br, laize, base',
  ],
  length: [
    'length, lengths, lenght, long, len, lgth, along, comprimento, compr, comp, largo, longitud, lange, laenge, longueur, lunghezza, lungh, lengte',
    'c, lg',
  ],
  height: [
    'height, heigth, hight, high, ht, hgt, drop, altura, alt, alto, hohe, hoehe, hauteur, haut, altezza, hoogte, caida',
    'h, a',
  ],
  l: ['l'],
  size: [
    'size, sizes, dimension, dimensions, dims, dim, measurements, medida, medidas, tamanho, dimensao, dimensoes, tamano, dimensiones, mass, masse, abmessung, abmessungen, grosse, groesse, taille, cotes, mesures, misura, misure, dimensioni, maat, maten, afmeting, afmetingen',
    'format, formato, formaat, paper size, sheet size',
  ],
  quantity: [
    'quantity, quantities, qty, qnty, qt, quant, quantidade, qtd, qtde, qtdade, qde, cantidad, cant, ctd, anzahl, anz, menge, stuckzahl, stueckzahl, quantite, qte, how many, quantita, qta, q ta, q te, aantal, aant, hoeveelheid',
    'pcs, pieces, count, copies, demand, pecas, copias, piezas, pzas, stuck, stueck, stk, exemplaires, nb, nbre, q, pezzi, pz, copie, stuks',
    'sheets, panes, folhas, hojas, feuilles, bogen, fogli, vellen, ordered, in all',
    'amount',
  ],
  rotate: [
    'rotate, rotation, rotatable, rotated, rot, turn, turnable, girar, gira, giro, rotacionar, rotacao, rodar, virar, rotar, rotacion, giratorio, drehen, drehbar, drehung, rotieren, pivoter, pivotable, tourner, orientable, ruota, ruotare, ruotabile, rotazione, girabile, draaien, draaibaar, roteren, rotatie, railroadable',
  ],
  extra: ['extra, extras, overrun, over run, overs, excedente, mehrmenge, uberlieferung, surplus'],
  name: [
    'name, names, label, nome, etiqueta, nombre, bezeichnung, benennung, nom, libelle, designation, naam, etichetta, denominazione, benaming',
    'description, desc, descricao, descripcion, beschreibung, title, titulo, descrizione, omschrijving, beschrijving',
    'item, part, piece, panel, product, article, peca, produto, artigo, pieza, producto, articulo, teil, artikel, produkt, produit, articolo, pezzo, prodotto, onderdeel',
    'ref, reference, code, sku, referencia, codigo, cod, referenz, artikelnummer, codice, riferimento, referentie',
  ],
  place: [
    'room, location, window, wall, opening, place, ambiente, comodo, local, janela, parede, habitacion, estancia, ubicacion, ventana, pared, emplacement, lieu, fenetre, mur, raum, zimmer, ort, fenster, wand, stanza, locale, vano, finestra, parete, ruimte, kamer, locatie, raam',
  ],
  id: ['id'],
  order: [
    'order, order no, order number, order id, pedido, orden, auftrag, bestellung, commande, ordine, bestelling, ordernummer',
  ],
  units: ['unit, units, uom, unidade, unidades, unid, un, unidad, uds, einheit, unite, unites, unita, um, eenheid'],
  remark: [
    'note, notes, comment, comments, remark, remarks, obs, observacao, observacoes, nota, notas, observaciones, comentario, comentarios, bemerkung, bemerkungen, kommentar, hinweis, remarque, remarques, commentaire, commentaires, instructions, instruction, special instructions, details, info, anmerkung, anmerkungen, notiz, annotazioni, osservazioni, commenti, opmerking, opmerkingen, notitie, toelichting',
    'finishing, acabamento, acabado, finition, konfektion, verarbeitung, finitura, lavorazione, afwerking',
  ],
  other: [
    'no, nr, n, num, number, numero, pos, position, line, row, index, linha, linea, zeile, ligne, price, unit price, cost, total, subtotal, preco, valor, precio, importe, preis, prix, montant, weight, peso, gewicht, poids, area, flache, surface, date, data, fecha, datum, customer, cliente, kunde, client',
  ],
};

const MEANINGS = new Map(
  Object.entries(SYNONYMS).flatMap(([meaning, ranks]) =>
    ranks.flatMap((words, rank) =>
      words.split(', ').map((word) => [word, { meaning: meaning as Meaning, rank }] as const),
    ),
  ),
);

/** Words that leave a header's meaning as it is: `Finished width`, `Largura da peça`, `Can rotate?`. */
const FILLERS = new Set(
  `piece part item panel product whole ordered order required req needed of the to can may allow allowed ok yes no y n s j
  peca da do de em pode permitir permite permitida pedida sim nao pieza del en puede si teil teile erlaubt ja nein du la le des d peut autorisee oui non in di al pezzo van mag nee`.split(
    /\s+/,
  ),
);
const STAGES = {
  cut: vocabulary(`cut, cutting, raw, rough, gross, blank, unfinished, flat, corte, cortar, brut[oae]?, abert[oa], abierto
    coupe, couper, decoupe, ouvert, zuschnitts?, zuschneide, schnitt, roh, brutt[oa], offenes, taglio, grezz[oa], lord[oa]
    aperto, snij, knip, ruwe`),
  finished: vocabulary(`finished, finish, fin, final, net, nett, trim, trimmed, visible, folded, acabad[oa], pront[oa]
    liquid[oa], fechado, terminad[oa], net[oa], cerrado, finie?s?, nette, ferme, fertige?s?, end, nett[oa], sicht, finit[oae]
    finale, chiuso, afgewerkte?, eind`),
};
const WITH = vocabulary('with, incl, inc, including, plus, com, con, avec, mit, inkl, inklusive, met, inclusief');
const WITHOUT = vocabulary('without, excl, ex, excluding, before, sem, sin, sans, hors, ohne, exkl, senza, zonder');
/** German and Dutch write `Zuschnittbreite` and `snijmaat` as one word. */
const COMPOUND = /^(.{3,})(breite|lange|laenge|hohe|hoehe|masse?|format|grosse|breedte|lengte|hoogte|maat|maten)$/;
const WHOLE_WORDS = /^(ubermass|aufmass|overmaat|patroonhoogte)$/;
/** These only look as if they named metres, inches or pouces. */
const NO_UNIT = /^m$|^in all$|^po\b|\bin (stock|progress)$|\bg m$/;
const COUNTING_PHRASE =
  /^(no|n|nr|num|number|numero|nombre|nb|qty|total)( of| de| di)? (pieces|pcs|parts|items|copies|units|pecas|piezas|unidades|pezzi)$/;
const LONGEST_HEADER = 80;
export const SIDES: (Meaning | undefined)[] = ['width', 'length', 'height', 'l'];

type Meant = Pick<Heading, 'meaning' | 'rank' | 'lengthFirst'>;

/** `Width x Length`, `Size (L x W)`, `C x L`. */
function asSizePair(words: string[]): Meant | undefined {
  const at = words.indexOf('x');
  const [first, second] = [words[at - 1], words[at + 1]].map((word) => MEANINGS.get(word)?.meaning);
  if (at < 0 || !SIDES.includes(first) || !SIDES.includes(second)) return undefined;
  return { meaning: 'size', rank: 0, lengthFirst: second === 'width' || (second === 'l' && first !== 'width') };
}

const isSize = (meaning?: Meaning): boolean => meaning === 'size' || SIDES.includes(meaning);
const stageOf = (words: string[]): Stage | undefined =>
  (['cut', 'finished'] as const).find((stage) => STAGES[stage].isIn(words));

function lookUp(words: string[]): Meant | undefined {
  if (COUNTING_PHRASE.test(words.join(' '))) return { meaning: 'quantity', rank: 0 };
  const known = MEANINGS.get(words.join(' ')) ?? asSizePair(words);
  // `No rotation` means the opposite of `Rotation`.
  if (known || /^(no|nao|non)$/.test(words[0])) return known;
  const meant = words.filter((word) => !FILLERS.has(word) && !stageOf([word])).map((word) => MEANINGS.get(word));
  const [first] = meant;
  // Several words with one meaning are two languages, as in `Breite / Width`, or a sign, as in `Width (W)`.
  const agree = meant.every(
    (word) => word?.meaning === first?.meaning || (word?.meaning === 'l' && SIDES.includes(first?.meaning)),
  );
  return agree ? first : undefined;
}

/** `Width incl. bleed` is a cut size, and `Width without hem` a finished one. */
function withOrWithout(words: string[]): (Meant & { stage: Stage }) | undefined {
  const at = words.findIndex((word) => WITH.is([word]) || WITHOUT.is([word]));
  const size =
    at > 0 &&
    (namesAllowance(words.slice(at + 1)) || ['repeat', 'overlap'].includes(strongTopic(words.slice(at + 1)) ?? ''))
      ? lookUp(words.slice(0, at))
      : undefined;
  return size && isSize(size.meaning) ? { ...size, stage: WITH.is([words[at]]) ? 'cut' : 'finished' } : undefined;
}

function meaningOf(words: string[], unit?: TypedUnit): Omit<Heading, 'words'> {
  const turning = turningMeaning(words);
  // `Rotation: no` is not `Rotation`.
  if (turning === 'fixed' || turning === 'turned') return { meaning: turning, rank: 0 };
  if (/^(allow|can|may) (be )?railroad\w*$|^railroad\w* (allowed|ok)$/.test(words.join(' ')))
    return { meaning: 'rotate', rank: 0 };
  const plain = withOrWithout(words) ?? lookUp(words);
  const stage = stageOf(words);
  if (plain && isSize(plain.meaning)) return { stage, ...plain };
  // `Quantity (m)` is a length of cloth, and `Quantity cut` and `Date cut` may tell what is done already.
  const isOfProgress = plain && words.length > 1 && ['done', 'remaining', 'cutWhen'].includes(weakTopic(words) ?? '');
  if (plain && !isOfProgress && !(unit && plain.meaning === 'quantity')) return plain;

  const meanings = words.filter((word) => word.length > 2).map((word) => MEANINGS.get(word)?.meaning);
  const resembles = meanings.find((meaning) => isSize(meaning) || meaning === 'quantity');
  const strong = strongTopic(words);
  const meaning = strong || resembles ? undefined : turning;
  return { meaning, rank: 0, resembles, stage, topic: strong ?? (meaning ? undefined : weakTopic(words)) };
}

function wordsAndUnit(header: string): Pick<Heading, 'words' | 'unit'> {
  const written = header.length > LONGEST_HEADER ? [] : wordsOf(header.replace(/\( ?' ?\)/, ' ft'));
  const all = written.flatMap((word) => (WHOLE_WORDS.test(word) ? undefined : COMPOUND.exec(word)?.slice(1)) ?? word);
  const unit = NO_UNIT.test(all.join(' ')) ? undefined : all.map(unitNamed).findLast(Boolean);
  const words = all.filter((word) => !unit || unitNamed(word) !== unit);
  return { words, unit };
}

export function readHeading(header: string): Heading {
  const { words, unit } = wordsAndUnit(header);
  return { ...meaningOf(words, unit), words, unit };
}

/** Enough to find the header by, and quicker than `readHeading`. A count of widths stands for the width. */
export function plainMeaning(cell: string): Meaning | undefined {
  const { words } = wordsAndUnit(cell);
  return (withOrWithout(words) ?? lookUp(words))?.meaning ?? (WIDTHS.isIn(words) ? 'width' : turningMeaning(words));
}

/** The side of a piece that a heading or a remark names, if it names one. */
export function sideNamed(words: readonly string[]): 'width' | 'length' | undefined {
  const sides = words.map((word) => (/^[abc]$/.test(word) ? undefined : MEANINGS.get(word)?.meaning));
  const named = new Set(
    sides.filter((side) => SIDES.includes(side)).map((side) => (side === 'width' ? side : 'length')),
  );
  return named.size === 1 ? [...named][0] : undefined;
}
