/** Lights on the stage the vertex or the edge whose number the reader points at in the words. */
export function pointAt(event: { target: EventTarget; currentTarget: Element }): void {
  const of = (event.target as Element).closest('[data-of]')?.getAttribute('data-of');
  for (const part of event.currentTarget.querySelectorAll<SVGElement>(
    '[data-vertex], [data-edge]',
  )) {
    const ends = part.dataset.edge?.split('–') ?? [part.dataset.vertex];
    const names = [ends.join(' '), ends.toReversed().join(' ')];
    part.toggleAttribute('data-pointed', Boolean(of && names.includes(of)));
  }
}
