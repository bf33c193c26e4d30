for (const button of document.querySelectorAll<HTMLButtonElement>('[data-ticks]')) {
  button.addEventListener('click', () => {
    for (const box of document.querySelectorAll<HTMLInputElement>('[name=accept]'))
      box.checked = button.dataset.ticks === 'all';
  });
}
