// Takes the README's picture of the playground. Run it with `npm run screenshot`, on a machine that has a Chinese font.
import { startPlayground } from '../test/browser/start-playground.js';

const playground = await startPlayground();
const { page } = await playground.open({
  text: 'RRULE:FREQ=DAILY;INTERVAL=1;TT_SKIP=HOLIDAY,WEEKEND;',
  language: 'de',
});
await page.screenshot({ path: 'docs/playground.png', fullPage: true });
await playground.stop();
