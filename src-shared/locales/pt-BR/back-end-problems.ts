import type * as english from '../en/back-end-problems.ts';

export const backEndProblems: typeof english.backEndProblems = {
  conflict: 'Isto foi alterado em outra janela desde que você o abriu, por isso nada foi sobrescrito.',
  notFound: 'Isto não está mais guardado. Pode ter sido excluído em outra janela.',
  diskFull: 'O disco está cheio, por isso nada foi salvo. Libere espaço e tente de novo.',
  readOnly: 'O Rollcut não pode gravar ali, por isso nada foi salvo: o arquivo ou a pasta é somente leitura.',
  fileInUse: '“{name}” está aberto em outro programa. Feche-o e tente de novo, ou escolha outro nome.',
  folderMissing: 'A pasta não existe, por isso nada foi salvo.',
  isAFolder: '“{name}” é uma pasta. Escolha um nome de arquivo.',
  cannotRead: 'Não foi possível ler “{name}”. Ele pode ter sido movido ou estar aberto em outro programa.',
  readerEnded:
    'A leitura falhou. O arquivo pode estar danificado ou ser grande demais: abra-o em uma planilha e salve-o de novo.',
  cannotOpenFile: 'Nenhum programa abriu o PDF para impressão. Instale um leitor de PDF ou salve o arquivo.',
  databaseBusy: 'Outro programa está usando os trabalhos salvos, por isso nada foi salvo. Tente de novo em instantes.',
  databaseDamaged: 'O arquivo dos trabalhos salvos está danificado. Restaure um backup; o danificado será mantido.',
  databaseNewer: 'Estes trabalhos foram salvos por um Rollcut mais novo e ficaram intactos. Atualize-o para abri-los.',
  notABackup: 'Este arquivo não é um backup do Rollcut, ou está danificado. Nada foi alterado.',
  messageTooLarge: 'Isto passa do limite de {megabytes} MB.',
  planUnsound: 'Este plano não corta o seu pedido, por isso não foi salvo.',
  planClosed: 'Este plano não pode mais ser alterado, pois o restante do trabalho já foi planejado.',
  jobFinished: 'Este trabalho está concluído. Desfaça a conclusão para alterar o que foi cortado.',
  otherPlanBeingCut: 'Este trabalho está sendo cortado por outro de seus planos. Continue a partir dele.',
  restBegun: 'O corte deste plano já começou, então ele não pode ser desfeito.',
  spoiledNotCut: 'Há mais peças de “{piece}” marcadas como perdidas do que cortadas.',
  leftoverInUse:
    '{name}, que sobrou deste trabalho, já foi cortado ou alterado, então a conclusão não pode ser desfeita.',
  rackNameTaken: 'O estoque já tem um “{name}”.',
  rackFull: 'O estoque comporta no máximo {limit} bobinas usadas e retalhos.',
  invalidMessage: 'O Rollcut recusou uma solicitação que não entendeu. {detail}',
  disconnected: 'Esta página perdeu o contato com o Rollcut. Inicie-o de novo e abra o endereço que ele mostrar.',
  unexpected: 'Algo deu errado: {detail}',
};
