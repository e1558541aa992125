export { Button, IconButton, LinkButton, PlayButton, RESTART } from './Button';
export { Field, Select, Switch, type FieldProps, type SelectProps } from './fields';
export { Card, Disclosure, Hint, Notice, Row, Stack } from './surfaces';
export { RadioGroup } from './RadioGroup';
export { LiveField, type LiveFieldProps } from './LiveField';
