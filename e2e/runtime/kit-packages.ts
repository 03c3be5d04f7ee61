/** The UI kits that the fixture apps use. One list for both, so that they share an install. */
export function kitPackages(angular: number) {
  return {
    '@angular/animations': `^${angular}`,
    '@angular/cdk': `^${angular}`,
    '@angular/material': `^${angular}`,
    '@ionic/angular': '^9',
  };
}
