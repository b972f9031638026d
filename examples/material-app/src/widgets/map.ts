import { httpResource } from '@angular/common/http';
import { afterRenderEffect, Component, DestroyRef, ElementRef, inject, input } from '@angular/core';
import L from 'leaflet';
import { mesh } from 'topojson-client';
import type { GeometryObject, Topology } from 'topojson-specification';
import { Quake, Quakes } from '../quakes';
import { Size } from '../size';

@Component({
  selector: 'app-map',
  template: '',
  styles: ':host { display: block; height: 100%; background: var(--mat-sys-surface-container); }',
})
export default class MapWidget {
  readonly size = input.required<Size>();

  constructor() {
    const quakes = inject(Quakes);
    const world = httpResource<Topology<{ countries: GeometryObject }>>(() => 'data/world-110m.json');
    const map = L.map(inject(ElementRef).nativeElement, {
      center: [25, -30],
      zoom: 2,
      scrollWheelZoom: false,
    });
    map.attributionControl.addAttribution('USGS, Natural Earth');
    inject(DestroyRef).onDestroy(() => map.remove());
    afterRenderEffect(() => this.size().width && map.invalidateSize());

    const show = (layerOf: () => L.Layer | undefined): void =>
      void afterRenderEffect((onCleanup) => {
        const layer = layerOf()?.addTo(map);
        onCleanup(() => layer?.remove());
      });
    show(() => (world.hasValue() ? bordersOf(world.value()) : undefined));
    show(() =>
      L.geoJSON(quakes.shown(), {
        pointToLayer: (quake: Quake, place) =>
          L.circleMarker(place, {
            radius: 2 + Math.max(quake.properties.mag, 0),
            weight: 1,
            className: 'quake',
          }).on('click', () => quakes.picked.set(quake)),
      }),
    );
    show(() => {
      const [lng, lat] = quakes.picked()?.geometry.coordinates ?? [];
      if (lng === undefined) return undefined;
      map.panInside([lat, lng], { padding: [40, 40] });
      return L.circleMarker([lat, lng], {
        radius: 14,
        color: 'crimson',
        interactive: false,
        className: 'picked',
      });
    });
  }
}

function bordersOf(world: Topology<{ countries: GeometryObject }>): L.Layer {
  const lines: [number, number][][] = [];
  for (const line of mesh(world, world.objects.countries).coordinates) {
    line.forEach(([lng, lat], index) => {
      // A border that crosses the date line would be drawn across the whole map.
      if (!index || Math.abs(lng - line[index - 1][0]) > 180) lines.push([]);
      lines[lines.length - 1].push([lat, lng]);
    });
  }
  return L.polyline(lines, { color: 'gray', weight: 0.6, interactive: false });
}
