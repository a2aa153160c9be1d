import type * as english from '../en/file-problems.ts';

export const fileProblems: typeof english.fileProblems = {
  fileTooLarge: 'O arquivo passa do limite de {limit} MB.',
  workbookTooLarge:
    'Descompactada, a planilha passa do limite de {limit} MB. Copie o pedido para uma planilha nova ou salve como CSV.',
  tooManyColumns: 'Uma linha passa do limite de {limit} colunas ou de 100000 caracteres.',
  emptyFile: 'O arquivo está vazio.',
  notAnOrderFile:
    'Este tipo de arquivo não pode ser lido. Envie o pedido como CSV, TSV, TXT, XLSX, XLS, ODS ou arquivo de trabalho.',
  noOrderFound:
    'Nenhum pedido foi encontrado. É preciso uma linha por peça, sob cabeçalhos como nome, largura, comprimento, quantidade.',
  damagedWorkbook:
    'O arquivo está danificado ou não é uma planilha. Abra-o em um programa de planilhas e salve de novo.',
  passwordProtected: 'A planilha tem senha. Salve uma cópia sem senha.',
  damagedJson: 'O arquivo não é um JSON completo: está cortado ou danificado.',
  invalidJson: 'O JSON é inválido na coluna {column}, perto de “{text}”.',
  planNotJob: 'Este arquivo é um plano, e aqui é preciso um trabalho ou pedido.',
  notAPlan: 'Isto não é um plano: um plano é um objeto JSON com “status”, “length”, “lowerBound” e “levels”.',
  planField: 'O campo “{path}” do plano falta ou é do tipo errado.',
  planStatus: 'O “status” do plano deve ser “optimal” ou “feasible”.',
  newerJobFile:
    'Este arquivo de trabalho tem a versão {version}, que este Rollcut não lê. Atualize o Rollcut para abri-lo.',
  planDropped: 'O plano do arquivo não corresponde ao trabalho, e só o trabalho foi aberto.',
  proofDropped:
    'O arquivo foi alterado depois de salvo. O plano pode ser cortado, mas talvez não seja mais o mais curto.',
  unknownEncoding: 'Não existe a codificação “{encoding}”.',
  wrongEncoding: 'O texto não é {encoding} válido neste ponto. Salve o arquivo de novo como UTF-8.',
  zeroByte: 'O texto está danificado neste ponto: há um byte zero. Salve o arquivo de novo.',
  unclearEncoding:
    'O arquivo não é UTF-8 e as letras não parecem ocidentais, então a codificação é incerta. Pode ser {encoding}.',
  severalSheets: 'Várias abas têm pedidos: {sheets}.',
  unknownSheet: 'Não existe a aba “{sheet}”. As abas são: {sheets}.',
  noHeader: 'Não há linha de cabeçalho, então não se sabe ao certo o que cada coluna contém.',
  noWidthHeader: 'Nenhuma coluna é claramente a largura. Os cabeçalhos são: {headers}.',
  noLengthHeader: 'Nenhuma coluna é claramente o comprimento. Os cabeçalhos são: {headers}.',
  noWidthColumn:
    'Há as colunas “{first}” e “{second}”, mas não a largura, então não se sabe qual fica atravessada na bobina.',
  twoColumns: 'As colunas “{first}” e “{second}” significam o mesmo, então não se sabe qual usar.',
  maybeQuantity: 'Nenhuma coluna é claramente a quantidade, mas a coluna “{header}” pode ser.',
  maybeTurning: 'A coluna “{header}” pode indicar quais peças não devem girar, mas não está claro como lê-la.',
  columnTwice: '{field}: está em mais de uma coluna.',
  sizesNotMapped: 'Escolha uma coluna para a largura e outra para o comprimento, ou uma para a medida inteira.',
  pieceAboveHeader: '“{text}” parece uma peça, mas está acima do cabeçalho.',
  loneUnit: '“{first}” está em {unitName}, mas “{second}” não diz a unidade: pode ser {unitName} ou {assumed}.',
  loneUnitAssumed: '“{first}” está em {unitName}, mas “{second}” não diz a unidade e foi lida em {assumed}.',
  notASizePair: '{field}: “{text}” não é uma largura e um comprimento, como 500 x 300.',
  shiftedCells: 'Ela tem {cells} células e o cabeçalho tem {columns}, então elas não se alinham.',
  unevenCells: 'Ela tem {cells} células e a primeira linha tem outro número, então elas não se alinham.',
  quoteCommas: 'Ponha entre aspas o nome ou número que tiver vírgula.',
  splitNumber:
    '“{first},{second}” pode ser um só número, dividido na vírgula. Se for, ponha-o entre aspas; se não, escreva {first}.0 em vez de {first}.',
  fixedByRemark: 'A peça não será girada, conforme “{text}”.',
  secondHeader: 'Outra tabela começa aqui, com outros cabeçalhos. Iguale-os ou ponha a tabela em outro arquivo.',
  skippedTitle: 'Ignorada por ser um título: “{text}”.',
  skippedHeader: 'Ignorada por ser um cabeçalho.',
  skippedTotal: 'Ignorada por ser um total: “{text}”.',
  skippedText: 'Ignorada por não ter medidas: “{text}”.',
  totalReadAsPiece: '“{text}” tem medidas e não é a soma das linhas acima, então foi lida como peça.',
  totalDiffers: 'O total é {total}, mas as quantidades acima somam {sum}.',
  hiddenRow: 'A linha está oculta na planilha e foi lida como as outras.',
  quantityAssumed: 'A quantidade está vazia e foi lida como 1.',
  numberSettled: '“{text}” foi lido como {value}, seguindo “{witness}” na linha {witnessLine}.',
  unitFromTitle: 'As medidas foram lidas em {unitName}, como diz esta linha.',
  unusedColumns: 'Colunas não usadas: {headers}.',
  unusedSheets: 'O pedido foi lido da aba “{sheet}”. Abas não usadas: {sheets}.',
  severalMaterials: 'As linhas citam vários materiais ({text}), e todas vão para a mesma bobina.',
};
