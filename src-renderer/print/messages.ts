export const en = {};

export const ptBR: typeof en = {};
