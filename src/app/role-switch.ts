import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TranslatePipe } from '@ngx-translate/core';
import { Role } from './role';

@Component({
  selector: 'app-role-switch',
  imports: [TranslatePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <select
      #select
      class="form-select form-select-sm"
      [attr.aria-label]="'role.label' | translate"
      (change)="isManager.set(select.value === 'manager')"
    >
      <option value="manager" [selected]="isManager()">{{ 'role.manager' | translate }}</option>
      <option value="operator" [selected]="!isManager()">{{ 'role.operator' | translate }}</option>
    </select>
  `,
})
export class RoleSwitch {
  protected readonly isManager = inject(Role).isManager;
}
