import type * as english from '../en/shell.ts';

export const common: typeof english.common = {
  yes: 'sí',
  no: 'no',
  close: 'Cerrar',
  cancel: 'Cancelar',
  save: 'Guardar',
  replace: 'Reemplazar',
  delete: 'Eliminar',
  deleteNamed: '¿Eliminar “{name}”?',
  deleteLabel: 'Eliminar {name}',
  undo: 'Deshacer',
  dismiss: 'Cerrar el aviso',
  tryAgain: 'Reintentar',
  more: 'Más',
  andMore: 'Y {count} más.',
  savedAs: 'Se guardó como “{name}”.',
  inStockEntry: 'Entrada {entry} de las existencias: {cause}',
  onLine: 'Línea {line}: {cause}',
  noLimit: 'Sin límite',
  untitled: 'Sin nombre',
  lines: '{count} línea | {count} líneas',
  pieces: '{count} pieza | {count} piezas',
  levels: '{count} franja | {count} franjas',
  patterns: '{count} patrón | {count} patrones',
};

export const unit: typeof english.unit = {
  mm: 'Milímetros',
  cm: 'Centímetros',
  m: 'Metros',
  in: 'Pulgadas',
  yd: 'Yardas',
};

export const shell: typeof english.shell = {
  navigation: 'Vistas',
  order: 'Pedido',
  plan: 'Plan',
  cutting: 'Corte',
  history: 'Historial',
  rack: 'Almacén',
  settings: 'Ajustes',
  about: 'Acerca de',
  notices: 'Avisos',
};

export const storage: typeof english.storage = {
  damaged: 'El archivo de trabajos guardados estaba dañado. Se apartó como “{name}”, y el historial empieza vacío.',
  newestBackup: 'La última copia de seguridad en buen estado es del {date}.',
  restoreIt: 'Restaurarla',
  notSaving: 'El pedido no se está guardando.',
  savedAsCopy: 'El trabajo se había cambiado o eliminado en otro lugar, así que este se guardó como un trabajo nuevo.',
  bothKept:
    'Este pedido también se cambió en otra ventana. Se conservan las dos versiones, cada una como un pedido abierto.',
};
