// What a heading is about, going by a word in it. Its cells decide the rest.
import { namesAllowance, namesEdge } from './allowance-words.ts';
import { MATERIAL_LABEL } from './material-words.ts';
import { ALREADY_CUT, CANCELLED, DONE, HELD } from './status-words.ts';
import { vocabulary, type Vocabulary } from './vocabulary.ts';

export const MONEY = vocabulary(`prices?, costs?, charge, fee, vat, tax, discount, deposit, payment, paid
  invoice*, profit, markup, eur, usd, gbp, brl, chf, precos?, custo, desconto, pago, pagamento, precios?, coste
  costo, importe, iva, descuento, pagado, factur*, prix, cout, montant, tva, remise, paye, *preis, *kosten, betrag, mwst
  rabatt, bezahlt, rechnung*, prezzo, importo, sconto, pagato, fattur*, *prijs, bedrag, btw, korting, betaald`);

export const REPEAT = vocabulary(`repeats?, rpt, pr, vr, *rapport*, raport*, repeticao, repeticion, repetition, raccord
  ripetizione, *herhaling, patroonhoogte`);
export const OVERLAP = vocabulary(`overlaps?, sobreposicao, transpasse, solape, solapamiento, traslape, recouvrement
  chevauchement, uberlappung, ueberlappung, sormonto, sovrapposizione, overlapping`);
export const ACROSS = vocabulary(`horizontal*, horiz, hor, h, across, width, half, offset, versatz, breite, orizzontale
  horizontaal, breedte, saute`);

const ROLL =
  '(rolls?|bolt|reel|web|stock|fabric|material|media|paper|film|vinyl|cloth|rolo|bobina|tecido|rollo|tela|tejido|' +
  'rouleau|tissu|rollen?|stoff|waren?|bahn|rotolo|tessuto|rol|stof|baan|doek)';
const WIDE = '(width|wide|w|largura|larg|ancho|largeur|breite|larghezza|breedte)';
export const ROLL_WIDTH = vocabulary(`${ROLL} ${WIDE}, ${WIDE} ((of|do|da|de|del|du) )?((the|la) )?${ROLL}, laize, wof
  altezza (del )?(tessuto|rotolo)`);

/** These are counts of full widths by their name alone. */
export const WIDTHS = vocabulary(`widths, wofs?, wof strips, larguras, alturas, anchos, largeurs, laizes, de les, nb les
  ^les, *bahnen, *breiten, altezze, teli, banen, panos`);

type Test = Pick<Vocabulary, 'isIn'>;
const anyOf = (...tests: Test[]): Test => ({ isIn: (words) => tests.some((test) => test.isIn(words)) });

/** In order: the first that has a word in the heading is its topic. These come before the words for turning. */
const STRONG_TOPICS = {
  money: MONEY,
  part: vocabulary(
    `fractions?, frac, fract, fracao, fraccion, bruch, frazione, breuk, eighths, sixteenths, 8ths, 16ths`,
  ),
  repeat: REPEAT,
  overlap: OVERLAP,
  fullness: vocabulary(`fullness, gather, gathering, franzimento, franzido, frunce, fruncido, ampleur, *faltenfaktor
    faltenzugabe, stoffzugabe faktor, krausel*, arricciatura, plooifactor`),
  widths: WIDTHS,
  rollWidth: ROLL_WIDTH,
  unapplied: vocabulary(`shrink*, deduct*, waste, wastage, scale, bias, kerf, match, matching, encolhimento, perda, vies
    encogimiento, merma, bies, retrait, biais, schrumpf*, einlauf, abzug, verschnitt, restringimento, sbieco, krimp, aftrek
    boxing, gusset, clearance, half drop, offset, versatz`),
  allowance: { isIn: namesAllowance },
} satisfies Record<string, Test>;

const WEAK_TOPICS = {
  remaining:
    vocabulary(`remaining, remainder, outstanding, balance, (left|still|qty|quantity|pcs) to cut, open (qty|quantity), restante
    saldo, falta, faltam, pendientes?, pendentes?, reste a couper, restant, restmenge, offene menge, offen, rimanent[ei]
    residuo, resterend`),
  usage:
    vocabulary(`usage, used, (fabric|material|film|paper) (required|needed), perimeter, volume, consumption, yardage, meterage, metreage, metres, meters, yards, linear, running, area, m2
    sqm, sq, sqft, consumo, metragem, metraje, metrage, *verbrauch, *bedarf, lfm, qm, mq, metratura, verbruik`),
  include: vocabulary(`enabled?, active, included?, use, selected, select, needed, required, confirmed, approved, to cut
    ativ[oa], incluir, usar, cortar, activ[oa], habilitad[oa], actif, activee?, inclure, a couper, aktiv, aktiviert
    verwenden, (zu)?schneiden, attiv[oa], includi, abilitat[oa], da tagliare, actief, meenemen, snijden, knippen`),
  skip: anyOf(
    CANCELLED,
    HELD,
    vocabulary('exclude, ignore, disable, delete, ignorar, excluir, exclure, escludi, overslaan'),
  ),
  cutWhen:
    vocabulary(`date cut, cut (date|on|by), data (do |de |di )?(corte|taglio), fecha (de )?corte, date (de )?coupe
    (zu)?geschnitten (am|von), (zu)?schnittdatum, snijdatum, cortado (por|em|el), coupe (le|par)`),
  done: anyOf(ALREADY_CUT, DONE, vocabulary('(qty|quantity|pcs|pieces) cut, produced, pront[oa]s?')),
  status: vocabulary(
    '*status, state, stage, progress, situacao, estado, estatus, statut, etat, zustand, stato, toestand',
  ),
  times:
    vocabulary(`sets?, pairs?, multiplier, times, layers?, plies, ply, kits?, jogos?, conjuntos?, par, pares, camadas
    juegos?, capas, paires?, jeux, satz, satze, paare?, lagen, paia, paio, coppie, strati, paren
    (qty|quantity|pcs|pieces) (per|each), per (unit|set|item|block|chair|window)`),
  strips: vocabulary('drops, strips, lengths, panels, tiras, faixas, bandes, streifen, strisce, stroken'),
  spare: vocabulary('spares?, reserva, reserve, repuesto, ersatz, scorta'),
  colour: vocabulary(`colou?rs?, colou?rway, shade, cor, cores, colores, couleurs?, coloris, teinte, *farbe, farbton
    farbnummer, farbnr, color[ei], tinta, kleur*, ral`),
  /** What tells two rolls of one material apart. */
  variety:
    vocabulary(`thickness, gauge, caliper, gsm, g m2?, grammage, microns?, mil, grade, quality, finish, dye ?lot, lot
    batch, ^(roll|bolt|rolo|rollo|rouleau|rolle|rotolo|rol)( (no|nr|id|number))?$, vlt, tint, pattern, design, range, collection, pile height, composition, espessura, gramatura, estampa, lote
    espesor, grosor, gramaje, diseno, estampado, epaisseur, motif, qualite, dicke, starke, grammatur, *gewicht g, qualitat
    dessin, muster, partie, spessore, grammatura, disegno, lotto, dikte, gramgewicht, kwaliteit, patroon, verfbad`),
  lining: vocabulary('*lining, *lined, backing, forro, doublure, futter*, fodera, voering'),
  material: MATERIAL_LABEL,
  edge: { isIn: namesEdge },
  harmless:
    vocabulary(`no, nr, n, num, number, id, code, sku, ean, upc, barcode, ref, reference, pos, position, line, row
    page, date, due, deadline, time, week, day, created, updated, customer, client, contact*, contato, kontakt*, ansprechpartner, name, phone, tel, mobile, e ?mail
    address, city, town, postcode, zip, country, supplier, vendor, job, project, po, order, quote, ticket, priority, urgent
    rush, weight, kg, lbs?, total, subtotal, sum, by, operator, fitter, installer, cutter, salesperson, rep, department, dept
    delivery, shipping, ship, route, carrier, pack, packing, box, pallet, bin, shelf, rack, floor, level, file, filename
    artwork, url, link, image, photo, version, rev, revision, tolerance, checked, proof, in stock, currency, control, chain
    motor*, mount, fitting, fixing, brackets?, eyelets?, grommets?, hooks?, zips?, zipper, buttons?, thread, ink, dpi, core, laminat*, mirror*
    rate, value, valor, each, net, gross, netto, brutto, hours, minutes, labou?r, art, sheet, region, channel, branch, shop, store
    site, building, team, shift, machine, source, account, terms, label, tags?
    numero, codigo, cod, referencia, linha, data, prazo, entrega, cliente, telefone, endereco, fornecedor, vendedor, projeto
    obra, pedido, prioridade, urgente, peso, arquivo, andar, ilhos*, comando, linea, fecha, plazo, telefono, direccion de
    proveedor, proyecto, prioridad, archivo, planta, ojales, ligne, delai, livraison, adresse, fournisseur, chantier, projet
    commande, priorite, poids, fichier, etage, oeillets, *nummer, *nr, zeile, *datum, *termin, kw, kunde*, telefon, lieferant
    auftrag*, projekt, kommission, prioritat, *gewicht, summe, gesamt*, datei, bearbeiter, osen, codice, riga, consegna
    scadenza, indirizzo, fornitore, commessa, ordine, priorita, totale, piano, occhielli, regel, klant*, telefoon, adres
    leverancier, levering, prioriteit, totaal, bestand, verdieping`),
} satisfies Record<string, Test>;

export type Topic = keyof typeof STRONG_TOPICS | keyof typeof WEAK_TOPICS;

function firstIn<Name extends Topic>(topics: Record<Name, Test>, words: readonly string[]): Name | undefined {
  return (Object.keys(topics) as Name[]).find((topic) => topics[topic].isIn(words));
}

export const strongTopic = (words: readonly string[]): Topic | undefined => firstIn(STRONG_TOPICS, words);
export const weakTopic = (words: readonly string[]): Topic | undefined => firstIn(WEAK_TOPICS, words);

/** Whether words are about the paperwork: a customer, a date, a page. */
export function isPaperwork(words: readonly string[]): boolean {
  return MONEY.isIn(words) || WEAK_TOPICS.harmless.isIn(words);
}
