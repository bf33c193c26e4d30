const hat = document.querySelector<HTMLSelectElement>('select#hat');
const judges = document.getElementById('judges')?.closest<HTMLElement>('.field');

function showJudgesForChambersOnly(): void {
  if (hat && judges) judges.hidden = hat.selectedOptions[0]?.dataset.chambers === undefined;
}

hat?.addEventListener('change', showJudgesForChambersOnly);
showJudgesForChambersOnly();

export {};
