export const en = {
  history: {
    copyName: '{name} (copy)',
  },
};

export const ptBR: typeof en = {
  history: {
    copyName: '{name} (cópia)',
  },
};
