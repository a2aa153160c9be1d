import type * as english from '../en/back-end-problems.ts';

export const backEndProblems: typeof english.backEndProblems = {
  conflict: 'Esto se cambió en otra ventana después de que usted lo abriera, así que no se sobrescribió nada.',
  notFound: 'Esto ya no está guardado. Puede que se haya eliminado en otra ventana.',
  diskFull: 'El disco está lleno, así que no se guardó nada. Libere espacio y vuelva a intentarlo.',
  readOnly: 'Rollcut no puede escribir ahí, así que no se guardó nada: el archivo o su carpeta es de solo lectura.',
  fileInUse: '“{name}” está abierto en otro programa. Ciérrelo allí y vuelva a intentarlo, o elija otro nombre.',
  folderMissing: 'La carpeta no existe, así que no se guardó nada.',
  isAFolder: '“{name}” es una carpeta. Elija un nombre de archivo.',
  cannotRead: 'No se pudo leer “{name}”. Puede que se haya movido o que esté abierto en otro programa.',
  readerEnded:
    'La lectura falló. El archivo puede estar dañado o ser demasiado grande: ábralo en una hoja de cálculo y guárdelo de nuevo.',
  cannotOpenFile: 'Ningún programa abrió el PDF para imprimirlo. Instale un visor de PDF o guarde el archivo.',
  databaseBusy:
    'Otro programa está usando los trabajos guardados, así que no se guardó nada. Vuelva a intentarlo en un momento.',
  databaseDamaged:
    'El archivo de trabajos guardados está dañado. Restaure una copia de seguridad; el archivo dañado se conservará.',
  databaseNewer:
    'Estos trabajos se guardaron con un Rollcut más reciente y quedan intactos. Actualice Rollcut para abrirlos.',
  notABackup: 'Este archivo no es una copia de seguridad de Rollcut, o está dañado. No se cambió nada.',
  messageTooLarge: 'Esto supera el límite de {megabytes} MB.',
  planUnsound: 'Este plan no corta su pedido, así que no se guardó.',
  planClosed: 'Este plan ya no se puede cambiar, porque ya se planificó el resto de su trabajo.',
  jobFinished: 'Este trabajo está terminado. Reábralo para cambiar lo que se cortó.',
  otherPlanBeingCut: 'Este trabajo se está cortando con otro de sus planes. Continúe desde ese.',
  restBegun: 'Ya se empezó a cortar este plan, así que no se puede deshacer.',
  spoiledNotCut: 'Hay más piezas de “{piece}” marcadas como dañadas que cortadas.',
  leftoverInUse: '{name}, que sobró de este trabajo, ya se cortó o se cambió, así que el trabajo no se puede reabrir.',
  rackNameTaken: 'Ya hay un “{name}” en el almacén.',
  rackFull: 'En el almacén caben como máximo {limit} rollos empezados y retazos.',
  invalidMessage: 'Rollcut rechazó una solicitud que no entendió. {detail}',
  disconnected: 'Esta página perdió el contacto con Rollcut. Inícielo de nuevo y abra la dirección que muestre.',
  unexpected: 'Algo salió mal: {detail}',
};
