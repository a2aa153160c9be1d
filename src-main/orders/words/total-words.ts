import { plainText } from '../../../src-shared/parse/number.ts';

const TOTAL =
  /^(grand |sub[- ]?|sous[- ])?(totals?|totais|totales|totaux|totale|totali|totaal|sum|soma|suma|somme|summe|gesamt|gesamtsumme|zwischensumme|insgesamt|σ)( (geral|general|général|de peças|pieces|pcs|qty|quantity))? ?[:.]?$/;
const MENTIONS_TOTAL =
  /(^|[^\p{L}])((sub)?tota(l|ls|is|les?|li|al|ux)|soma|suma|somme|summe|gesamt\p{L}*)($|[^\p{L}])/iu;

export function saysTotal(cell: string): boolean {
  return cell.length < 30 && TOTAL.test(plainText(cell));
}

export function mentionsTotal(text: string): boolean {
  return MENTIONS_TOTAL.test(text);
}
