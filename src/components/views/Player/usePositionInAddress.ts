import { changeAddress, currentAddress, useQueryParam } from '../../ui/hooks/useQuery';
import { readPosition, writePosition, type Position } from './position';

export function usePositionInAddress(): [Position, (position: Position) => void] {
  function setPosition(position: Position): void {
    const query = currentAddress().searchParams;
    writePosition(query, position);
    changeAddress({ search: query.toString() });
  }
  return [readPosition(useQueryParam('step'), useQueryParam('move')), setPosition];
}
