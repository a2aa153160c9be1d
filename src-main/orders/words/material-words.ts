// The words by which a cell or a section's heading is known to name a material, or only a place.
import { vocabulary, wordsOf } from './vocabulary.ts';

/** What a column or a label of materials is called. */
export const MATERIAL_LABEL =
  vocabulary(`material*, matl, ^mat$, fabric*, cloth, textile*, media, substrat*, paper, film, vinyl
  leather, wallpaper, wallcovering, tecido*, papel, pelicula, vinil, lona, midia, tela*, tejido*, genero, vinilo, sustrato
  soporte, tissu*, matiere*, materiau*, etoffe, papier, support, vinyle, stoff, stoffe, *stoff, stoffname, stoffart, gewebe
  folie, ware, tapete, tessuto, tessuti, stoffa, carta, pellicola, vinile, supporto, stof, materiaal, doek, behang`);

const MATERIAL = vocabulary(`cotton, linen, velvet, silk, wool, polyester, chenille, voile, sheer, satin, sateen, denim
  canvas, tweed, damask, jacquard, boucle, suede, felt, fleece, flannel, muslin, calico, batik, lining, interlining
  interfacing, batting, wadding, blackout, dimout, pvc, mesh, frontlit, backlit, blockout, kraft, bond, coated
  uncoated, gloss, glossy, matt, matte, frost, frosted, etched, reflective, tint, ceramic, grasscloth, gsm, *gsm, micron*
  algodao, linho, veludo, seda, forro, entretela, sarja, blecaute, adesivo, couche, fosco, brilho, algodon, lino
  terciopelo, lana, loneta, visillo, brillo, mate, coton, lin, velours, soie, laine, doublure, voilage, bache, toile, cuir
  brillant, depoli, baumwolle, leinen, samt, seide, wolle, futter, *leder, *folie, *papier, *vlies, glanz*, cotone, velluto
  seta, fodera, pelle, lucido, opaco, katoen, linnen, fluweel, zijde, wol, voering, vitrage, leer`);

const COLOUR = vocabulary(`white, black, red, blue, green, yellow, grey, gray, brown, pink, purple, orange, navy, cream
  ivory, beige, silver, gold, teal, bronze, charcoal, branc[oa], pret[oa], vermelh[oa], azul, verde, amarel[oa], cinza
  marrom, rosa, blanc[oa], negr[oa], roj[oa], amarill[oa], gris, blanc, noir, rouge, bleu, vert, jaune, weiss, schwarz, rot
  blau, grun, gelb, grau, braun, bianc[oa], ner[oa], ross[oa], blu, giall[oa], grigi[oa], wit, zwart, rood, blauw, groen
  geel, grijs`);

/** The colours of a print job's inks, which all go on one roll. */
export const INK =
  vocabulary(`cmyk*, rgb, mono, monochrome, b w, bw, s w, p b, b n, n b, full colou?r, colou?r, colorido
  farbig, quadri*, greyscale, grayscale, pantone, pms, spot, \\d \\d, \\dc, \\d x \\d, \\dx\\d`);

export const PLACE = vocabulary(`*room, *rooms, kitchen, lounge, hall, hallway, landing, study, office, nursery, bed \\d
  master, conservatory, porch, lobby, foyer, reception, den, stairs, floor, upstairs, downstairs, window*, bay, wall
  suite, flat, apartment, plot, sala, quarto, cozinha, banheiro, escritorio, varanda, andar, janela, parede, salon, cocina
  dormitorio, habitacion, comedor, bano, despacho, planta, ventana, pared, chambre, cuisine, sejour, salle, bureau, entree
  etage, fenetre, mur, *zimmer, kuche, kueche, bad, flur, buro, *geschoss, fenster, wand, camera, cucina, soggiorno
  salotto, bagno, studio, ufficio, piano, finestra, parete, *kamer, keuken, hal, kantoor, zolder, verdieping, raam`);

/** The words of a text that speak of a material or a colour. */
export function materialWords(text: string): string[] {
  return wordsOf(text).filter((word) => [MATERIAL_LABEL, MATERIAL, COLOUR].some((known) => known.is([word])));
}

export function namesMaterial(text: string): boolean {
  return materialWords(text).some((word) => !COLOUR.is([word]));
}

/** The name in `Fabric: Linen`, written in one cell or in two. */
export function labelledMaterial(cells: readonly string[]): string | undefined {
  const filled = cells.filter(Boolean);
  const isLabel = (text: string): boolean =>
    MATERIAL_LABEL.is(wordsOf(text).filter((word) => !/^(name|type|main|\d)$/.test(word)));
  for (const [at, cell] of filled.entries()) {
    const [, label, name] = /^([^:=]{1,30})[:=](.*)$/s.exec(cell) ?? [];
    if (label && isLabel(label)) return name.trim() || filled[at + 1];
  }
  return filled.length === 2 && isLabel(filled[0]) && !/\d/.test(filled[0]) ? filled[1] : undefined;
}

const DITTO = vocabulary('inch, ditto, do, same, same as above, as above, idem, id, dito, dto, mesmo, igual');

export function saysDitto(cell: string): boolean {
  return cell === '〃' || DITTO.is(wordsOf(cell));
}
