package org.pisa4j.internal.variators.hpt;

import org.pisa4j.internal.variators.models.Interval;

/** A steel vessel whose chamber holds water and a cylinder of food under a cap. */
record Vessel(Part shell, Part chamber, Part food, Part cap, Interval jacket, Body.Lid lid)
    implements Body {

  /** A cylinder on the axis, which may hold other parts. */
  record Part(String name, double radius, double bottom, double top, Material material) {
    boolean contains(double r, double z) {
      return r < radius && z > bottom && z < top;
    }
  }

  @Override
  public double[] radii(int level) {
    return new Axis(level)
        .to(food.radius(), 12, -1.5)
        .to(chamber.radius(), 3, 1)
        .to(shell.radius(), 4, -2.5)
        .lines();
  }

  /** Tiny cells resolve the food's surface and the jacket's ends. Far-off steel is left coarse. */
  @Override
  public double[] heights(int level) {
    double wall = shell.radius() - chamber.radius();
    return new Axis(level)
        .to(chamber.bottom(), 5, -4)
        .to((chamber.bottom() + food.bottom()) / 2, 4, 2.5)
        .to(food.bottom(), 4, -2.5)
        .to((food.bottom() + food.top()) / 2, 11, 2.5)
        .to(food.top(), 5, -3)
        .to(cap.top(), 4, 2.5)
        .to(chamber.top(), cap.top() > food.top() ? 1 : 5, cap.top() > food.top() ? -3 : 2.5)
        .to(shell.top(), 2, 4)
        .refine(jacket.lower(), wall)
        .refine(jacket.upper(), wall)
        .lines();
  }

  @Override
  public Material materialAt(double radius, double height) {
    if (food.contains(radius, height)) {
      return food.material();
    }
    if (cap.contains(radius, height)) {
      return cap.material();
    }
    return chamber.contains(radius, height) ? chamber.material() : shell.material();
  }
}
