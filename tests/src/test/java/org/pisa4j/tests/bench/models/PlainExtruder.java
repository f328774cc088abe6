package org.pisa4j.tests.bench.models;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import java.util.Arrays;

/**
 * The shipped extruder at level 1, with each equation computed as it is written: a power for every
 * viscosity, plain iteration for the film, and the Illinois rule from the ends of the bracket. It
 * shares no code with the product, and is its twin for accuracy and its peer for speed. It uses
 * {@code Math}, which is faster than the {@code StrictMath} that portable results would need.
 *
 * <p>The symbols are those of docs/extrusion.md. An instance is one march.
 */
public final class PlainExtruder {
  private static final int STEPS = 117;
  private static final int M = 10;
  private static final int SWEEPS = 2;
  private static final double D = 0.036;
  private static final double L = 0.936;
  private static final double CLEARANCE = 1e-4;
  private static final double INDEX = 0.345;
  private static final double SENSITIVITY = 0.00681;
  private static final double FB = 0.45;
  private static final double FS = 0.25;
  private static final double RHO_B = 560;
  private static final double RHO_S = 950;
  private static final double RHO_M = 770;
  private static final double TM = 130;
  private static final double CS = 2250;
  private static final double CM = 2600;
  private static final double KS = 0.2;
  private static final double KM = 0.22;
  private static final double TF = 30;
  private static final double HB = 4500;
  private static final double[] STATIONS = {0, 2 * D, 6 * D, 15 * D, 24 * D, 26 * D};

  private enum Zone {
    SOLIDS,
    DELAY,
    MELTING,
    MELT
  }

  private final double[] design;
  private final double[] setPoints;
  private final double h1;
  private final double h3;
  private final double pitch;
  private final double e;
  private final double theta;
  private final double w;
  private final double vb;
  private final double vz;
  private final double vx;
  private final double[] t = new double[M];
  private final double[] eta = new double[M];
  private final double[] source = new double[M];
  private final double[] upper = new double[M];
  private final double[] right = new double[M];

  private Zone zone = Zone.SOLIDS;
  private double q;
  private double l = 2 * D;
  private double p = RHO_B * 9.81 * 0.1 / 0.48 * (1 - exp(-0.48 * 0.4 / 0.1));
  private double s = 1;
  private double ti = TF;
  private double ts = TF;
  private double power;
  private double wats;
  private double lmelt;
  private double pace;
  private double tmelt;
  private double residual;

  private PlainExtruder(double[] design) {
    this.design = design;
    setPoints = new double[] {TF, TF, design[1], design[2], design[3], design[3]};
    h1 = design[6] / 1000;
    h3 = design[7] / 1000;
    pitch = design[8] / 1000;
    e = design[9] / 1000;
    theta = atan(pitch / (PI * D));
    w = pitch * cos(theta) - e;
    vb = PI * D * design[0] / 60;
    vz = vb * cos(theta);
    vx = vb * sin(theta);
    Arrays.fill(t, TF);
  }

  /** Q, Lmelt, Tmelt, Power, WATS and the violation. */
  public static double[] evaluate(double[] design) {
    PlainExtruder screw = new PlainExtruder(design);
    double drag = RHO_M * screw.vz * screw.w * screw.h3 / 2;
    double feed = RHO_B * screw.axialArea(screw.h1) * screw.pitch * design[0] / 60;
    PlainExtruder low = march(design, 0.2 * drag);
    if (low.residual < 0) {
      return low.outputs(-low.residual);
    }
    PlainExtruder high = march(design, min(2 * drag, 0.95 * feed));
    if (high.residual > 0) {
      return high.outputs(high.residual);
    }
    double atLow = low.residual;
    double atHigh = high.residual;
    int kept = 0;
    while (true) {
      PlainExtruder next = march(design, (low.q * atHigh - high.q * atLow) / (atHigh - atLow));
      if (next.residual > 0) {
        low = next;
        atLow = next.residual;
        atHigh /= kept > 0 ? 2 : 1;
        kept = 1;
      } else {
        high = next;
        atHigh = next.residual;
        atLow /= kept < 0 ? 2 : 1;
        kept = -1;
      }
      if (!(Math.abs(next.residual) >= 1e-5) || high.q - low.q < 1e-6 * next.q) {
        return next.outputs(0);
      }
    }
  }

  private double[] outputs(double v2) {
    return new double[] {q * 3600, lmelt, tmelt, power, wats, max(0, lmelt / L - 1) + v2};
  }

  private static PlainExtruder march(double[] design, double output) {
    PlainExtruder march = new PlainExtruder(design);
    march.q = output;
    for (int step = 1; step <= STEPS; step++) {
      double end = L * step / STEPS;
      while (end - march.l > 1e-9) {
        march.step(end - march.l);
      }
    }
    march.die();
    return march;
  }

  private void step(double dl) {
    double share = (l + dl / 2 - design[4] / 1000) / (design[5] / 1000);
    double h = h1 + (h3 - h1) * max(0, min(1, share));
    double tb = barrel(l + dl / 2);
    double dz = dl / sin(theta);
    double r =
        switch (zone) {
          case SOLIDS -> solids(h, barrel(l + dl), dz);
          case DELAY -> delay(h, tb, dz);
          case MELTING -> melting(h, tb, dz);
          case MELT -> conveying(h, tb, dz);
        };
    l += r * dl;
    p = max(p, 0);
  }

  private double barrel(double at) {
    int i = 1;
    while (i < STATIONS.length - 1 && at > STATIONS[i]) {
      i++;
    }
    double share = (at - STATIONS[i - 1]) / (STATIONS[i] - STATIONS[i - 1]);
    return setPoints[i - 1] + (setPoints[i] - setPoints[i - 1]) * share;
  }

  private static double m(double temperature) {
    return 29_940 * exp(-SENSITIVITY * (temperature - 190));
  }

  private double axialArea(double h) {
    return h * (PI * (D - h) - e / sin(atan(pitch / (PI * (D - h)))));
  }

  private double meanT() {
    double sum = 0;
    for (double value : t) {
      sum += value;
    }
    return sum / M;
  }

  private double solids(double h, double tb, double dz) {
    double dm = D - h;
    double dr = D - 2 * h;
    double thetaM = atan(pitch / (PI * dm));
    double thetaR = atan(pitch / (PI * dr));
    double wm = pitch * cos(thetaM) - e;
    double wr = pitch * cos(thetaR) - e;
    double va = q / (RHO_B * axialArea(h));
    double phi = Math.atan2(va, vb - va / tan(theta));
    double k = dm / D * (sin(thetaM) + FS * cos(thetaM)) / (cos(thetaM) - FS * sin(thetaM));
    double a1 = FB * w * sin(phi) + FS * sin(theta) * (2 * h + wr);
    double b1 =
        FB * w * cos(phi)
            - FS * sin(theta) * (2 * h * dm / D / tan(thetaM) + wr * dr / D / tan(thetaR));
    double kappa = (b1 - k * a1) / (h * wm * cos(thetaM) * dm / D + k * h * wm * sin(thetaM));
    double next = p * exp(kappa * dz);
    double te = tb + FB * next * vb * sin(theta) / sin(theta + phi) / HB;
    double u = 1 / (1 / HB + h / M / (2 * KS));
    heat(CS * q / (w * dz * M), KS * M / h, 1, 0, u, te, h / M);
    double surface = te - u * (te - t[M - 1]) / HB;
    double r = 1;
    if (surface >= TM) {
      r = (TM - ti) / (surface - ti);
      zone = Zone.DELAY;
    }
    power += r * FB * sqrt(p * next) * w * vb * cos(phi) * dz;
    p *= exp(kappa * r * dz);
    ts += r * (meanT() - ts);
    ti = surface;
    return r;
  }

  private void heat(
      double inertia, double g, double weight, double u0, double u1, double wall, double dy) {
    for (int j = 0; j < M; j++) {
      double lo = j == 0 ? u0 : g;
      double hi = j == M - 1 ? u1 : g;
      double flux =
          lo * ((j == 0 ? wall : t[j - 1]) - t[j]) + hi * ((j == M - 1 ? wall : t[j + 1]) - t[j]);
      double known = inertia * t[j] + (1 - weight) * flux + source[j] * dy;
      known += weight * (lo * (j == 0 ? wall : right[j - 1]) + (j == M - 1 ? hi * wall : 0));
      double pivot = inertia + weight * (lo + hi - (j == 0 ? 0 : lo * upper[j - 1]));
      upper[j] = weight * hi / pivot;
      right[j] = known / pivot;
    }
    t[M - 1] = right[M - 1];
    for (int j = M - 2; j >= 0; j--) {
      t[j] = right[j] + upper[j] * t[j + 1];
    }
  }

  private final class Film {
    final double vs;
    final double vj;
    final double superheat;
    final double u2;
    final double tout;
    final double enthalpy;
    final double shear;
    final double consistency = m(TM);
    double rate;
    double gradient;
    double bedPower;

    Film(double x, double h, double tb) {
      vs = s * q / (RHO_S * x * h);
      vj = sqrt(vx * vx + (vz - vs) * (vz - vs));
      superheat = max(tb - TM, 1);
      double a = SENSITIVITY * superheat / INDEX;
      double ea = exp(a);
      u2 = 2 * (1 / a - 1 / (ea - 1));
      double share = ((ea * (a - 1) + 1) / (a * a) - 0.5) / ((ea - 1) / a - 1);
      tout = TM + share * superheat;
      enthalpy = 201_000 + CS * (TM - ts) + CM * share * superheat;
      shear = vj * a / (ea - 1);
    }

    double tau(double delta) {
      return consistency * pow(shear / delta, INDEX);
    }

    void act(double x, double h, double delta) {
      double tau = tau(delta);
      rate = (KM * superheat / delta + tau * vj * u2 / 2) * x / enthalpy;
      gradient = (tau * (vz - vs) / vj - m(tout) * pow(vs / delta, INDEX) * (1 + 2 * h / w)) / h;
      bedPower = x * tau * (vx * vx + vz * (vz - vs)) / vj;
      pace = rate / (2 * q * sqrt(s) * sin(theta));
    }
  }

  private double flight(double tb) {
    return e * m(max(tb, TM)) * pow(vb / CLEARANCE, INDEX) * vb;
  }

  private double delay(double h, double tb, double dz) {
    Film film = new Film(w, h, tb);
    double c = RHO_M * w * (vz + film.vs) / 2;
    film.act(w, h, CLEARANCE + (1 - s) * q / c);
    double sd = max(0.5, 1 - 2 * CLEARANCE * c / q);
    double next = s - film.rate * dz / q;
    double r = 1;
    if (next <= sd) {
      r = max(0, (s - sd) / (s - next));
      zone = Zone.MELTING;
      Arrays.fill(t, film.tout);
      Arrays.fill(eta, m(film.tout) * pow(vb / h, INDEX - 1));
    }
    s += r * (next - s);
    p += r * film.gradient * dz;
    power += r * (film.bedPower + flight(tb)) * dz;
    return r;
  }

  private double melting(double h, double tb, double dz) {
    double x = w * min(s * h1 / h, 1 - (1 - s) / 1.5);
    Film film = new Film(x, h, tb);
    double delta = 2e-4;
    double previous;
    do {
      previous = delta;
      double heat = 2 * KM * film.superheat + film.tau(delta) * film.vj * delta * film.u2;
      delta = sqrt(heat * x / (RHO_M * vx * film.u2 * film.enthalpy));
    } while (Math.abs(delta - previous) >= 1e-8 * delta);
    film.act(x, h, delta);
    double u = sqrt(s);
    double du = film.rate * dz / (2 * q * u);
    double r = 1;
    double next = (u - du) * (u - du);
    if (du >= u) {
      r = u / du;
      next = 0;
      lmelt = l + r * dz * sin(theta);
      zone = Zone.MELT;
    }
    double gz = melt(h, tb, r * dz, w - x, (1 - s) * q);
    p += (x / w * film.gradient + (w - x) / w * gz) * r * dz;
    power += (film.bedPower + flight(tb)) * r * dz;
    for (int j = 0; j < M; j++) {
      t[j] = ((1 - s) * t[j] + (s - next) * film.tout) / (1 - next);
    }
    s = next;
    return r;
  }

  private double conveying(double h, double tb, double dz) {
    p += melt(h, tb, dz, w, q) * dz;
    power += flight(tb) * dz;
    return 1;
  }

  /** Adds the melt's power and strain, and returns its pressure gradient. */
  private double melt(double h, double tb, double dz, double wp, double mp) {
    double dy = h / M;
    double flow = mp / (RHO_M * wp) + vz * CLEARANCE * (w + e) / (2 * w);
    double qd = vz * h / 2;
    double qp = qd + (flow - (1 - 0.5428 * h / w) * qd) / (1 - 0.6302 * h / w);
    double gz = 0;
    double work = 0;
    double shear = 0;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double i0 = 0;
      double i1 = 0;
      double i2 = 0;
      for (int j = 0; j < M; j++) {
        double d = h - (j + 0.5) * dy;
        double slice = dy / eta[j];
        i0 += slice;
        i1 += d * slice;
        i2 += d * d * slice;
      }
      double det = i0 * i2 - i1 * i1;
      gz = (i1 * vz - i0 * qp) / det;
      double tauZ = (i2 * vz - i1 * qp) / det;
      double gx = i1 * vx / det;
      double tauX = i2 * vx / det;
      work = wp * (tauZ * vz + tauX * vx);
      shear = 0;
      for (int j = 0; j < M; j++) {
        double d = h - (j + 0.5) * dy;
        double stress = sqrt((tauZ - gz * d) * (tauZ - gz * d) + (tauX - gx * d) * (tauX - gx * d));
        double gamma = stress / eta[j];
        source[j] = stress * gamma;
        shear += gamma * dy;
        eta[j] = m(t[j]) * pow(max(gamma, 0.01), INDEX - 1);
      }
    }
    heat(CM * mp / (wp * dz * M), KM / dy, 0.5, 2 * KM / dy, 2 * KM / dy, tb, dy);
    power += work * dz;
    wats += s == 0 ? RHO_M * w * shear * dz / q : 0;
    return gz;
  }

  private void die() {
    double end = zone.compareTo(Zone.MELTING) < 0 ? TM : meanT();
    double wall = design[3];
    double rate = (3 * INDEX + 1) / INDEX * q / (RHO_M * PI * pow(0.003, 3));
    double needed = 2 * 0.1 / 0.003 * m((end + wall) / 2) * pow(rate, INDEX);
    double b = 3.66 * PI * KM * 0.1 / (q * CM);
    tmelt = wall + (end - wall) * exp(-b) + needed / (RHO_M * CM) * (1 - exp(-b)) / b;
    residual = (p - needed) / needed;
    if (s > 0) {
      lmelt = L + sqrt(s) / pace;
    }
  }
}
