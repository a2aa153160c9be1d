/** The stated limits. They keep every size, in millionths of any unit, a safe integer. */
export const LIMITS = {
  lines: 5_000,
  /** The titles, headings and totals that a file of the most lines may have among them. */
  otherRows: 1_000,
  /** The lines that are cut, where each panel is one. */
  cutLines: 20_000,
  panels: 100,
  materials: 100,
  stockEntries: 1_000,
  pieces: 100_000_000,
  /** A piece's side, the roll's width, a trim or the kerf. */
  sizeMetres: 1_000,
  /** A full or part-used roll. */
  rollLengthMetres: 100_000,
  /** All pieces laid end to end. */
  orderKilometres: 1_000_000,
  partRolls: 1_000,
  nameCharacters: 500,
  notesCharacters: 10_000,
  fileMegabytes: 20,
  unpackedMegabytes: 50,
  columns: 256,
} as const;

export const MEGABYTE = 1024 * 1024;
