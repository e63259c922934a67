/** How many participants make one balanced set. An odd square is balanced only together with its mirror image. */
export const ordersFor = (tasks: number): number => (tasks % 2 === 0 || tasks === 1 ? tasks : 2 * tasks);

/** A row of a balanced Latin square (Williams, 1949), for the participant of this number, from 1. */
export function balancedOrder(tasks: number, participant: number): number[] {
  const row = (participant - 1) % ordersFor(tasks);
  const order = Array.from({ length: tasks }, (_, place) => {
    const zigzag = place % 2 === 1 ? (place + 1) / 2 : tasks - place / 2;
    return (zigzag + row) % tasks;
  });
  return row < tasks ? order : order.reverse();
}
