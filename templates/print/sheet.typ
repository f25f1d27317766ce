#import "document.typ": data, paper
#import "sheet-page.typ": sheet-page

#show: paper.with(size: 12pt)

#for sheet in data.sheets { sheet-page(sheet) }
