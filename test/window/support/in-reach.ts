import type { Page } from '@playwright/test';

/** A common laptop, the smallest screen, and the smallest screen at 200% zoom. */
const SIZES = [
  { width: 1366, height: 768 },
  { width: 1024, height: 600 },
  { width: 512, height: 300 },
];

/** Runs in the page. Text may end in an ellipsis, and anything may lie where scrolling reaches it. */
async function faultsOnScreen(): Promise<string[]> {
  // An open menu follows its button, which was in sight when it was pressed.
  document.querySelector('[aria-haspopup][aria-expanded=true]')?.scrollIntoView({ block: 'center' });
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const SLACK = 2;
  const CONTROLS = 'button, input, select, textarea, summary, [role=menuitem]';
  const root = [...document.querySelectorAll('[role=dialog], [role=menu]')].at(-1) ?? document.body;
  const hasText = (element: Element) =>
    [...element.childNodes].some((node) => node.nodeValue?.trim() && node.nodeType === 3);
  const nameOf = (element: Element) =>
    `<${element.localName}> ${element.ariaLabel ?? element.textContent.trim().slice(0, 40)}`;

  function isCutOff(element: Element, [start, end, overflow]: string[]): boolean {
    const range = document.createRange();
    range.selectNodeContents(element);
    const isControl = element.matches(CONTROLS);
    let box = (isControl ? element : range).getBoundingClientRect();
    for (let frame = isControl ? element.parentElement : element; frame; frame = frame.parentElement) {
      const style = getComputedStyle(frame);
      const edges = frame.getBoundingClientRect();
      if (style[overflow] === 'auto' || style[overflow] === 'scroll' || style.textOverflow === 'ellipsis') {
        const scrolled = overflow === 'overflowX' ? frame.scrollLeft : frame.scrollTop;
        const isTooSmall = edges[end] - edges[start] < Math.min(24, box[end] - box[start]) - SLACK;
        if (style.textOverflow !== 'ellipsis' && (isTooSmall || box[start] + scrolled < edges[start] - SLACK))
          return true;
        box = edges;
      } else if (style[overflow] !== 'visible' && (box[start] < edges[start] - SLACK || box[end] > edges[end] + SLACK))
        return true;
      if (style.position === 'fixed') break;
    }
    return box[start] < -SLACK || box[end] > (end === 'right' ? innerWidth : innerHeight) + SLACK;
  }

  function isCovered(control: Element): boolean {
    control.scrollIntoView({ block: 'center', inline: 'center' });
    const { left, top, width, height } = control.getBoundingClientRect();
    const stack = document.elementsFromPoint(left + width / 2, top + height / 2);
    // A notice can be dismissed.
    const front = stack.find((element) => !element.closest('.notice') || control.closest('.notice'));
    return !control.contains(front ?? null) && !front?.closest('label')?.contains(control);
  }

  const shown = [...root.querySelectorAll('*')].filter(
    (element) =>
      (element.matches(CONTROLS) || hasText(element)) &&
      element.checkVisibility({ opacityProperty: true }) &&
      !element.closest('.unseen, svg, option, [data-may-clip]'),
  );
  const axes = [
    ['left', 'right', 'overflowX'],
    ['top', 'bottom', 'overflowY'],
  ];
  const faults = shown
    .filter((element) => axes.some((axis) => isCutOff(element, axis)))
    .map((element) => `cut off: ${nameOf(element)}`);
  const main = document.querySelector('main')!;
  if (root === document.body && main.scrollWidth > main.clientWidth + SLACK) faults.push('the view scrolls sideways');

  const scrolled = [...document.querySelectorAll('*')].map(
    (element) => [element, element.scrollLeft, element.scrollTop] as const,
  );
  for (const control of shown.filter(
    (element) => element.matches(CONTROLS) && getComputedStyle(element).pointerEvents !== 'none',
  ))
    if (isCovered(control)) faults.push(`covered: ${nameOf(control)}`);
  for (const [element, left, top] of scrolled) element.scrollTo(left, top);
  return faults;
}

/** What is clipped or out of reach on the screen as it stands, at each size. */
export async function outOfReach(page: Page): Promise<string[]> {
  const before = page.viewportSize() ?? SIZES[0];
  const faults: string[] = [];
  for (const size of SIZES) {
    await page.setViewportSize(size);
    for (const fault of await page.evaluate(faultsOnScreen)) faults.push(`${size.width} × ${size.height}, ${fault}`);
  }
  await page.setViewportSize(before);
  return [...new Set(faults)];
}
