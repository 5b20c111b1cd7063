import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import "./Button.css";

interface ButtonProps extends ComponentProps<"button"> {
  readonly look?: "plain" | "primary" | "quiet";
  readonly icon?: LucideIcon;
}

export function Button({
  look = "plain",
  icon: Icon,
  children,
  className,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button type="button" className={`button button-${look} ${className ?? ""}`} {...rest}>
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}

/** A button that shows only its icon. The label is its name and its tooltip. */
export function IconButton({ label, ...rest }: ButtonProps & { readonly label: string }): ReactElement {
  return <Button look="quiet" aria-label={label} title={label} data-icon-only {...rest} />;
}
