import { escapeXML } from 'ejs';
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { batchesOf, type Cell, type Table } from './table';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const relations = (targets: Record<string, string>): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${Object.entries(targets)
    .map(
      ([type, target], index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>
    <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
  '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">
    <sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><fonts count="2"><font/><font><b/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
    <cellXfs count="2"><xf/><xf fontId="1" applyFont="1"/></cellXfs></styleSheet>`,
};

/** A one-sheet workbook, written as its rows come, which the maintained XLSX writers can't do. Text is never a formula. */
export async function* xlsxOf(table: Table): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => written.push(chunk));
  const open = (name: string, start: string, isWhole: boolean): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    part.push(strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${start}`), isWhole);
    return part;
  };
  for (const [name, xml] of Object.entries(FIXED_PARTS)) open(name, xml, true);

  const widths = `<cols><col min="1" max="${table.columns.length}" width="20" customWidth="1"/></cols>`;
  const sheet = open('xl/worksheets/sheet1.xml', `<worksheet xmlns="${MAIN}">${widths}<sheetData>`, false);
  let number = 0;
  for await (const rows of batchesOf(table)) {
    sheet.push(strToU8(rows.map((row) => rowXml(row, ++number)).join('')));
    yield* written.splice(0);
  }
  sheet.push(strToU8('</sheetData></worksheet>'), true);
  zip.end();
  yield* written;
}

function rowXml(row: readonly Cell[], number: number): string {
  const cells = row.map((cell, index) => {
    const start = `<c r="${columnName(index)}${number}"${number === 1 ? ' s="1"' : ''}`;
    if (cell === null || cell === '') return '';
    if (typeof cell === 'number') return `${start}><v>${cell}</v></c>`;
    // XML has no way to hold these characters.
    const text = escapeXML(cell.replace(/(?![\t\n\r])\p{Cc}|[\uFFFE\uFFFF]/gu, ''));
    return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  });
  return `<row r="${number}">${cells.join('')}</row>`;
}

function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
