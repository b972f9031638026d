import { execFileSync } from 'node:child_process';

/** Prints the page on A4, keeps the file among the test's results, and returns each page's text. It needs poppler-utils. */
export async function printedPages(page, testInfo) {
  const path = testInfo.outputPath('print.pdf');
  await page.pdf({ path, format: 'A4', margin: { top: '1cm', bottom: '1cm', left: '1cm', right: '1cm' } });
  const pages = execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8' }).split('\f');
  return pages.slice(0, -1).map((text) => text.normalize('NFKC').replace(/\s+/g, ' '));
}
