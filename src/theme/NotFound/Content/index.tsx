import type { ReactNode } from 'react';
import { LinkButton, Row } from '../../../components/ui/controls';

export default function NotFoundContent(): ReactNode {
  return (
    <main className="container margin-vert--xl">
      <h1>Сторінку не знайдено</h1>
      <p>За цією адресою нічого немає. Можливо, посилання скопійовано не повністю.</p>
      <Row>
        <LinkButton primary to="/">
          На головну
        </LinkButton>
        <LinkButton to="/practice">До вправ</LinkButton>
      </Row>
    </main>
  );
}
