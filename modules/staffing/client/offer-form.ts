const everyone = document.querySelector<HTMLInputElement>('#everyone');
const boxes = [...document.querySelectorAll<HTMLInputElement>('[name=interpreters]')];

everyone?.form?.addEventListener('change', ({ target }) => {
  if (target === everyone) for (const box of boxes) box.checked = everyone.checked;
  everyone.checked = boxes.every(({ checked }) => checked);
  everyone.indeterminate = !everyone.checked && boxes.some(({ checked }) => checked);
});

export {};
