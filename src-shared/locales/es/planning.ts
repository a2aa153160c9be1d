import type * as english from '../en/planning.ts';

export const setUps: typeof english.setUps = {
  title: 'Menos cambios',
  text: 'Un poco más de rollo puede ahorrar cambios de cuchillas.',
  allowance: 'Permitir más rollo, hasta',
  search: 'Buscar',
  extra: 'Más rollo',
  extraCost: 'Más costo',
  knifeMoves: 'Cuchillas movidas',
  keep: 'Mantener este plan',
  use: 'Usar este plan',
  noneFound: 'No se halló un plan con menos patrones. Pruebe a permitir más rollo.',
};

export const lanes: typeof english.lanes = {
  title: 'Un plan que gasta menos',
  saves: 'Ahorre {saving} cortando las piezas cortas en fila',
  same: 'Las piezas iguales comparten un carril junto a las largas, y usted corta ese carril a lo ancho.',
  mixed:
    'Las piezas comparten un carril junto a las largas. Usted corta ese carril a lo ancho y recorta las más estrechas.',
  now: 'Ahora',
  stacked: 'En fila',
  cuts: '{count} corte | {count} cortes',
  use: 'Usar este plan',
  cannot: 'Mi máquina no puede',
  notNow: 'Ahora no',
};

export const rollChoice: typeof english.rollChoice = {
  title: '¿Qué rollo?',
  text: 'Planifica el pedido en cada rollo y los ordena por costo, o por superficie si falta algún precio.',
  own: 'El rollo del pedido',
  widths: 'Otros anchos',
  widthsHint: 'Por ejemplo 1400; 1600; 2800',
  compare: 'Comparar',
  area: 'Superficie',
  costBest: 'El más barato',
  areaBest: 'Menor superficie',
  use: 'Usar este rollo',
};

export const rolls: typeof english.rolls = {
  title: 'Rollos',
  cutFrom: 'Sale de {count} rollo… | Sale de {count} rollos…',
  new: 'rollo nuevo',
  part: 'rollo empezado',
  roll: 'rollo',
  offcut: 'retazo',
  opened: 'Se abren {length}: {parts}',
  cut: '{length} cortados',
  keep: '{length} de vuelta al almacén',
  scrap: '{length}, muy poco para guardar',
  usedUp: 'no sobra nada',
  keepFrom: 'Guardar finales de rollo desde',
  keepFromHint: 'Los más cortos cuentan como merma, en todos los trabajos.',
  keepFromError: 'Escriba un largo, como 0,5.',
  load: 'Cargar',
  cutInOrder: 'Cortar en este orden',
  run: 'patrón {number}: {count} franja | patrón {number}: {count} franjas',
  used: 'Consumo',
  left: 'Sobra',
  newRolls: '{count} rollo nuevo. | {count} rollos nuevos.',
  noNewRoll: 'Los rollos empezados alcanzan: no hace falta uno nuevo.',
  anyPlan: 'Demostrado: ningún plan cortado así necesita menos.',
  theseLevels:
    'Demostrado: estas franjas no salen de menos rollos. No está demostrado para otros planes, que necesitan al menos {bound}.',
  none: 'No está demostrado que sea el mínimo: estas franjas necesitan al menos {bound}.',
};
