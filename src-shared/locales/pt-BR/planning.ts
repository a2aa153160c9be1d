import type * as english from '../en/planning.ts';

export const setUps: typeof english.setUps = {
  title: 'Menos regulagens',
  text: 'Um pouco mais de bobina pode poupar trocas de faca.',
  allowance: 'Aceitar mais bobina, até',
  search: 'Buscar',
  extra: 'A mais',
  extraCost: 'Custo a mais',
  knifeMoves: 'Trocas de faca',
  keep: 'Manter este plano',
  use: 'Usar este plano',
  noneFound: 'Não foi encontrado plano com menos padrões. Tente aceitar mais bobina.',
};

export const lanes: typeof english.lanes = {
  title: 'Um plano que gasta menos',
  saves: 'Economize {saving} cortando as peças curtas em sequência',
  same: 'Peças iguais dividem uma coluna ao lado das longas, e você corta essa coluna na transversal.',
  mixed:
    'As peças dividem uma coluna ao lado das longas. Você corta essa coluna na transversal e apara as mais estreitas.',
  now: 'Agora',
  stacked: 'Em sequência',
  cuts: '{count} corte | {count} cortes',
  use: 'Usar este plano',
  cannot: 'Minha máquina não faz isso',
  notNow: 'Agora não',
};

export const rollChoice: typeof english.rollChoice = {
  title: 'Qual bobina?',
  text: 'Planeja o pedido em cada bobina e as ordena por custo, ou por área se faltar algum preço.',
  own: 'A bobina do pedido',
  widths: 'Outras larguras',
  widthsHint: 'Por exemplo 1400; 1600; 2800',
  compare: 'Comparar',
  area: 'Área',
  costBest: 'Mais barata',
  areaBest: 'Menor área',
  use: 'Usar esta',
};

export const rolls: typeof english.rolls = {
  title: 'Bobinas',
  cutFrom: 'Sai de {count} bobina… | Sai de {count} bobinas…',
  new: 'bobina nova',
  part: 'bobina usada',
  roll: 'bobina',
  offcut: 'retalho',
  opened: 'Abre {length}: {parts}',
  cut: '{length} de corte',
  keep: '{length} de volta ao estoque',
  scrap: '{length} de ponta curta demais para guardar',
  usedUp: 'não sobra nada',
  keepFrom: 'Guardar pontas de pelo menos',
  keepFromHint: 'As mais curtas contam como perda, em todos os trabalhos.',
  keepFromError: 'Digite um comprimento, como 0,5.',
  load: 'Colocar',
  cutInOrder: 'Cortar nesta ordem',
  run: 'padrão {number}: {count} faixa | padrão {number}: {count} faixas',
  used: 'Consumo',
  left: 'Sobra',
  newRolls: '{count} bobina nova. | {count} bobinas novas.',
  noNewRoll: 'As bobinas usadas bastam: não é preciso abrir uma nova.',
  anyPlan: 'Comprovado: nenhum plano cortado assim precisa de menos.',
  theseLevels:
    'Comprovado: estas faixas não cabem em menos. Não comprovado para outros planos, que precisam de pelo menos {bound}.',
  none: 'Não está comprovado que é o mínimo: estas faixas precisam de pelo menos {bound}.',
};
