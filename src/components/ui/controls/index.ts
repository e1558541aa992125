export { Button, IconButton, LinkButton } from './Button';
export { Field, Select, Switch, VertexSelect, type FieldProps } from './fields';
export { Card, Disclosure, Hint, Notice, Row, Stack } from './surfaces';
export { RadioGroup } from './RadioGroup';
export { LiveField, type LiveFieldProps } from './LiveField';
