// The inputs of the recorded answers. A change here needs a new recording, from the release.
export const JOB = {
  name: 'Mats',
  roll: { width: 1000 },
  pieces: [
    { id: 'A', name: 'Mat', width: 500, length: 300, quantity: 4 },
    { id: 'B', name: 'Runner', width: 240, length: 700, quantity: 3 },
    { id: 'C', width: 200, length: 100, quantity: 2 },
  ],
};

/** Every field that a job could have. */
export const FULL_JOB = {
  name: 'Lobby',
  customer: 'Hotel São João',
  reference: 'PO-7',
  notes: 'Hem first',
  unit: 'cm',
  displayUnit: 'mm',
  roll: {
    width: 160,
    edgeTrim: 1,
    leadTrim: 5,
    material: 'Linen',
    price: { amount: 12.5, per: 'm', currency: 'EUR' },
    grain: false,
    fullLength: 200,
    partLengths: [100],
  },
  kerf: 0.3,
  machine: { name: 'Guillotine', maxPiecesPerLevel: 4, maxLevelLength: 150, exactLevels: false },
  pieces: [
    { id: 'A', name: 'Curtain', width: 70, length: 90, quantity: 6, rotate: false, extra: 0, order: 'East' },
    { id: 'B', name: '窗帘', width: 40, length: 15.5, quantity: 3, rotate: true, extra: 1, order: 'West' },
  ],
};

export const FULL_PLAN = {
  status: 'feasible',
  length: 275.9,
  lowerBound: 250,
  levels: [
    {
      length: 90,
      repeat: 3,
      pieces: [
        { id: 'A', count: 2, rotated: false },
        { id: 'B', count: 1, rotated: true },
      ],
    },
  ],
};

export const SHORT_PLAN = {
  ...FULL_PLAN,
  length: 185.6,
  lowerBound: 0,
  levels: [{ ...FULL_PLAN.levels[0], repeat: 2 }],
};

export const TOO_WIDE = { roll: { width: 100 }, pieces: [{ width: 500, length: 50 }] };
export const MALFORMED = { roll: {}, kerf: -1, pieces: [{ width: 'wide', length: 5, quantity: 1.5 }] };

export const ORDER = 'Name,Width,Length,Quantity\nMat,500,300,4\nRunner,240,700,3\n';
