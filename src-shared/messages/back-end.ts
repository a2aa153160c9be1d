// The wording of what can go wrong with storage, files and calls.
import type { BackEndCode } from '../api/problems.ts';

export const backEndEnglish: Record<BackEndCode, string> = {
  conflict: 'This was changed in another window since you opened it, so nothing was overwritten.',
  notFound: 'This is no longer stored. It may have been deleted in another window.',
  diskFull: 'The disk is full, so nothing was saved. Free some space and try again.',
  readOnly: 'Rollcut may not write there, so nothing was saved: the file or its folder is read-only.',
  fileInUse: '“{name}” is open in another program. Close it there and try again, or choose another name.',
  folderMissing: 'The folder does not exist, so nothing was saved.',
  isAFolder: '“{name}” is a folder. Choose a file name.',
  cannotRead: '“{name}” could not be read. It may have been moved, or be open in another program.',
  cannotOpenFile: 'No program opened the PDF for printing. Install a PDF viewer, or save the file instead.',
  databaseBusy: 'Another program is using the saved jobs, so nothing was saved. Try again in a moment.',
  databaseDamaged: 'The file of saved jobs is damaged. Restore a backup; the damaged file will be kept.',
  databaseNewer: 'These jobs were saved by a newer Rollcut, and were left untouched. Update Rollcut to open them.',
  notABackup: 'This file is not a Rollcut backup, or it is damaged. Nothing was changed.',
  messageTooLarge: 'This is past the limit of {megabytes} MB.',
  planUnsound: 'This plan does not cut its order, so it was not saved.',
  invalidMessage: 'Rollcut refused a request that it did not understand. {detail}',
  disconnected: 'This page has lost touch with Rollcut. Start Rollcut again and open the address that it prints.',
  unexpected: 'Something went wrong: {detail}',
};

export const backEndPortuguese: Record<BackEndCode, string> = {
  conflict: 'Isto foi alterado em outra janela desde que você o abriu, por isso nada foi sobrescrito.',
  notFound: 'Isto não está mais guardado. Pode ter sido excluído em outra janela.',
  diskFull: 'O disco está cheio, por isso nada foi salvo. Libere espaço e tente de novo.',
  readOnly: 'O Rollcut não pode gravar ali, por isso nada foi salvo: o arquivo ou a pasta é somente leitura.',
  fileInUse: '“{name}” está aberto em outro programa. Feche-o e tente de novo, ou escolha outro nome.',
  folderMissing: 'A pasta não existe, por isso nada foi salvo.',
  isAFolder: '“{name}” é uma pasta. Escolha um nome de arquivo.',
  cannotRead: 'Não foi possível ler “{name}”. Ele pode ter sido movido ou estar aberto em outro programa.',
  cannotOpenFile: 'Nenhum programa abriu o PDF para impressão. Instale um leitor de PDF ou salve o arquivo.',
  databaseBusy: 'Outro programa está usando os trabalhos salvos, por isso nada foi salvo. Tente de novo em instantes.',
  databaseDamaged: 'O arquivo dos trabalhos salvos está danificado. Restaure um backup; o danificado será mantido.',
  databaseNewer: 'Estes trabalhos foram salvos por um Rollcut mais novo e ficaram intactos. Atualize-o para abri-los.',
  notABackup: 'Este arquivo não é um backup do Rollcut, ou está danificado. Nada foi alterado.',
  messageTooLarge: 'Isto passa do limite de {megabytes} MB.',
  planUnsound: 'Este plano não corta o seu pedido, por isso não foi salvo.',
  invalidMessage: 'O Rollcut recusou uma solicitação que não entendeu. {detail}',
  disconnected: 'Esta página perdeu o contato com o Rollcut. Inicie-o de novo e abra o endereço que ele mostrar.',
  unexpected: 'Algo deu errado: {detail}',
};
