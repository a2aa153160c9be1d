// The same Spanish, for Mexico and the other countries that write 1.5: the folder's tag gives the numbers their form.
import * as spanish from '../es/index.ts';

export * from '../es/index.ts';
export const settings: typeof spanish.settings = { ...spanish.settings, languageName: 'Español (punto decimal)' };
export const sample: typeof spanish.sample = { ...spanish.sample, currency: 'USD', blind: 'Persiana' };
