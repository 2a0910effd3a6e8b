// Draws the Chevrotain grammar as railroad diagrams in grammar/diagrams.html. Run it with `npm run diagrams`.
import { writeFileSync } from 'node:fs';
import { diagramsPage } from './diagrams-page.js';

writeFileSync('grammar/diagrams.html', diagramsPage());
