import type { ReactNode } from 'react';
import { Select, type SelectProps } from '../ui/controls';

export function VertexSelect({
  vertices,
  ...rest
}: Omit<SelectProps<string>, 'options'> & { readonly vertices: readonly string[] }): ReactNode {
  return <Select options={vertices.map((vertex) => [vertex, vertex])} {...rest} />;
}
