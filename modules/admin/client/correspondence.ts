import { all, on, one } from '../../core/client/lib/dom';
import { addRecipientBox } from './correspondence/recipients';
import { followProgress } from './lib/progress';

for (const input of all<HTMLInputElement>('input[list=contacts]')) addRecipientBox(input);

// The server would refuse to send what was not previewed, so the button makes way for one that previews.
for (const name of ['input', 'change'] as const) {
  on(name, 'form.letter:has(#sending)', () => {
    one('#sending').hidden = true;
    one('#outdated').hidden = false;
  });
}

void followProgress();
