import { router } from './router';

export default function Link({ to, onClick, ...props }) {
  function follow(event) {
    onClick?.(event);
    if (!event.defaultPrevented) router.push(to);
    event.preventDefault();
  }
  return <a href={to} onClick={follow} {...props} />;
}
