import { plainText } from '../../../src-shared/parse/number.ts';
import { unitNamed, type TypedUnit } from '../../../src-shared/parse/size.ts';
import { turningMeaning, type TurningMeaning } from './turning-words.ts';

/**
 * What a header says by itself. `height` and `l` (length, but also largura and largeur) depend on their neighbours,
 * `units` on what stands under it, and `remark` and `other` are known to have no bearing on the cut.
 */
export type Meaning = keyof typeof SYNONYMS | TurningMeaning;

export interface Heading {
  meaning?: Meaning;
  /** Of two columns with one meaning, the lower rank wins. */
  rank: number;
  unit?: TypedUnit;
  /** A size column headed `L x W`. */
  lengthFirst?: boolean;
  /** The meaning of one of its words, as in `Roll width`. Good enough for a proposal only. */
  resembles?: Meaning;
}

/** English, Portuguese, Spanish, German and French, without accents. Each string is one rank. */
const SYNONYMS = {
  width: [
    'width, widths, wide, wid, wdth, wd, across, largura, larg, ancho, anchura, breite, largeur, laize',
    'w, b, br',
  ],
  length: [
    'length, lengths, lenght, long, len, lgth, along, comprimento, compr, comp, largo, longitud, lange, laenge, longueur',
    'c, lg',
  ],
  height: ['height, heigth, hight, high, ht, hgt, drop, altura, alt, alto, hohe, hoehe, hauteur, haut', 'h, a'],
  l: ['l'],
  size: [
    'size, sizes, dimension, dimensions, dims, dim, measurements, medida, medidas, tamanho, dimensao, dimensoes, tamano, dimensiones, mass, masse, abmessung, abmessungen, grosse, groesse, taille, cotes, mesures',
    'format, formato',
  ],
  quantity: [
    'quantity, quantities, qty, qnty, qt, quant, quantidade, qtd, qtde, qtdade, qde, cantidad, cant, ctd, anzahl, anz, menge, stuckzahl, stueckzahl, quantite, qte, how many',
    'pcs, pieces, count, copies, demand, pecas, copias, piezas, pzas, stuck, stueck, stk, exemplaires, nb, nbre, q',
    'amount',
  ],
  rotate: [
    'rotate, rotation, rotatable, rotated, rot, turn, turnable, girar, gira, giro, rotacionar, rotacao, rodar, virar, rotar, rotacion, giratorio, drehen, drehbar, drehung, rotieren, pivoter, pivotable, tourner, orientable',
  ],
  extra: ['extra, extras, overrun, over run, overs, excedente, mehrmenge, uberlieferung, surplus'],
  name: [
    'name, names, label, nome, etiqueta, nombre, bezeichnung, benennung, nom, libelle, designation',
    'description, desc, descricao, descripcion, beschreibung, title, titulo',
    'item, part, piece, panel, product, article, peca, produto, artigo, pieza, producto, articulo, teil, artikel, produkt, produit',
    'ref, reference, code, sku, referencia, codigo, cod, referenz, artikelnummer',
  ],
  id: ['id'],
  order: ['order, order no, order number, order id, pedido, orden, auftrag, bestellung, commande'],
  units: ['unit, units, uom, unidade, unidades, unid, un, unidad, uds, einheit, unite, unites'],
  material: ['material, fabric, tecido, tela, tejido, stoff, matiere, materiau, tissu'],
  remark: [
    'note, notes, comment, comments, remark, remarks, obs, observacao, observacoes, nota, notas, observaciones, comentario, comentarios, bemerkung, bemerkungen, kommentar, hinweis, remarque, remarques, commentaire, commentaires',
  ],
  other: [
    'no, nr, n, num, number, numero, pos, position, line, row, index, linha, linea, zeile, ligne, price, unit price, cost, total, subtotal, preco, valor, precio, importe, preis, prix, montant, weight, peso, gewicht, poids, thickness, espessura, espesor, dicke, starke, epaisseur, gsm, gramatura, area, flache, surface, date, data, fecha, datum, customer, cliente, kunde, client, colour, color, cor, farbe, couleur',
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
  `piece part item panel product cut cutting finished final net ordered order required req needed of the to can may allow allowed ok yes no y n s j
  peca da do de em pode permitir permite permitida corte pedida sim nao pieza del en puede si teil teile zuschnitt erlaubt ja nein du la le des d coupe peut autorisee oui non in`.split(
    /\s+/,
  ),
);
const COUNTING_PHRASE =
  /^(no|n|nr|num|number|numero|nombre|nb|qty|total)( of| de)? (pieces|pcs|parts|items|copies|units|pecas|piezas|unidades)$/;
const LONGEST_HEADER = 80;
export const SIDES: (Meaning | undefined)[] = ['width', 'length', 'height', 'l'];

export function wordsOf(header: string): string[] {
  return plainText(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/ß/g, 'ss')
    .replace(/\b([wlbhca]) ?[x×*] ?([wlbhca])\b/, '$1 x $2')
    .replace(/^(width|length|height)(mm|cm|in)$/, '$1 $2')
    .replace(/"/g, ' inch ')
    .replace(/×/g, ' x ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** `Width x Length`, `Size (L x W)`, `C x L`. */
function asSizePair(words: string[]): Heading | undefined {
  const at = words.indexOf('x');
  const [first, second] = [words[at - 1], words[at + 1]].map((word) => MEANINGS.get(word)?.meaning);
  if (at < 0 || !SIDES.includes(first) || !SIDES.includes(second)) return undefined;
  return { meaning: 'size', rank: 0, lengthFirst: second === 'width' || (second === 'l' && first !== 'width') };
}

function lookUp(words: string[]): Heading | undefined {
  if (COUNTING_PHRASE.test(words.join(' '))) return { meaning: 'quantity', rank: 0 };
  const known = MEANINGS.get(words.join(' ')) ?? asSizePair(words);
  // `No rotation` means the opposite of `Rotation`.
  if (known || /^(no|nao|non)$/.test(words[0])) return known;
  const meant = words.filter((word) => !FILLERS.has(word)).map((word) => MEANINGS.get(word));
  const [first] = meant;
  // Several words with one meaning are two languages, as in `Breite / Width`, or a sign, as in `Width (W)`.
  const agree = meant.every(
    (word) => word?.meaning === first?.meaning || (word?.meaning === 'l' && SIDES.includes(first?.meaning)),
  );
  return agree ? first : undefined;
}

export function readHeading(header: string): Heading {
  const words = header.length > LONGEST_HEADER ? [] : wordsOf(header);
  const unitAt = words.length > 1 ? words.findLastIndex((word) => unitNamed(word)) : -1;
  const unit = unitAt < 0 ? undefined : unitNamed(words[unitAt]);
  const rest = words.filter((word) => !unit || unitNamed(word) !== unit);
  const turning = turningMeaning(rest);
  // `Rotation: no` is not `Rotation`.
  const heading = turning === 'fixed' ? { meaning: turning, rank: 0 } : lookUp(rest);
  // `Quantity (m)` is a length of cloth, and not a number of pieces.
  if (heading && !(unit && heading.meaning === 'quantity')) return { ...heading, unit };
  const meanings = rest.filter((word) => word.length > 2).map((word) => MEANINGS.get(word)?.meaning);
  const resembles = meanings.find((meaning) => SIDES.includes(meaning) || meaning === 'size' || meaning === 'quantity');
  return { meaning: resembles ? undefined : turning, rank: 0, unit, resembles };
}
