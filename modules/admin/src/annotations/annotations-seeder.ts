import { addDays, counted, type Demo, type DemoSeeder, SYSTEM } from '#core';
import { injectable } from '#mvc';
import { Schedule } from '#scheduling';
import { AnnotationWriter } from './annotation-writer';

const SAMPLES = [
  {
    priority: 3,
    comment: 'A witness is related to one of our contractors. **Ask the manager before assigning.**',
  },
  { priority: 2, comment: 'The defendant is hard of hearing. Bring the **amplified headset**.' },
  {
    priority: 1,
    comment: 'Terms that keep coming up:\n\n- bill of lading\n- wire transfer\n- shell company',
  },
  { priority: 1, comment: 'Counsel likes ten minutes with the interpreter before each hearing.' },
];

@injectable()
export class AnnotationsSeeder implements DemoSeeder {
  constructor(
    private readonly schedule: Schedule,
    private readonly writer: AnnotationWriter,
  ) {}

  async seed({ now, events }: Demo): Promise<string> {
    // An office of a given size is for measuring, against a floor that has no annotations.
    const ahead = events === undefined ? await this.schedule.between(now.date, addDays(now.date, 7)) : [];
    const numbers = ahead.flatMap(({ caseNumber }) => caseNumber ?? []).filter((_, index) => index % 7 === 2);
    const annotated = SAMPLES.flatMap((text, index) =>
      numbers[index] ? { number: numbers[index], text } : [],
    );
    for (const { number, text } of annotated) await this.writer.add(SYSTEM, number, text);
    return counted(annotated.length, 'case annotation');
  }
}
