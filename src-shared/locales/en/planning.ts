export const setUps = {
  title: 'Fewer set-ups',
  text: 'A little more roll can save knife changes.',
  allowance: 'Allow more roll, up to',
  search: 'Search',
  extra: 'More roll',
  knifeMoves: 'Knife moves',
  keep: 'Keep this plan',
  use: 'Use this plan',
  noneFound: 'No plan with fewer patterns was found. Try allowing more roll.',
};

export const rollChoice = {
  title: 'Which roll?',
  text: 'Plans the order on each roll, and ranks them by cost, or by area where a price is missing.',
  own: 'The order’s roll',
  widths: 'Other widths',
  widthsHint: 'For example 1400; 1600; 2800',
  compare: 'Compare',
  area: 'Area',
  costBest: 'Cheapest',
  areaBest: 'Least area',
  use: 'Use this roll',
};

export const rolls = {
  title: 'Rolls',
  cutFrom: 'Cut from {count} roll… | Cut from {count} rolls…',
  new: 'new roll',
  part: 'part roll',
  roll: 'roll',
  offcut: 'offcut',
  opened: '{length} opened: {parts}',
  cut: '{length} cut',
  keep: '{length} back to the rack',
  scrap: '{length} too short to keep',
  usedUp: 'used up',
  load: 'Load',
  cutInOrder: 'Cut in this order',
  run: 'pattern {number}: {count} level | pattern {number}: {count} levels',
  used: 'Used',
  left: 'Left',
  newRolls: '{count} new roll. | {count} new rolls.',
  noNewRoll: 'The part rolls are enough: no new roll is needed.',
  anyPlan: 'Proved: no plan cut this way needs fewer.',
  theseLevels:
    'Proved: these levels cannot be cut from fewer. Not proved for other plans, which need at least {bound}.',
  none: 'Not proved the fewest: these levels need at least {bound}.',
};
