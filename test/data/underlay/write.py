"""Writes the DXF files in this folder with ezdxf, and ezdxf's own reading of their geometry."""

import json
import math
from pathlib import Path

import ezdxf
from ezdxf import disassemble, path

FOLDER = Path(__file__).parent
DOWN = {"extrusion": (0, 0, -1)}


def entities():
    """Every kind of curve, in inches, each also mirrored, and in nested blocks."""
    doc = ezdxf.new("R2000", units=1)
    space = doc.modelspace()
    for y, attributes in [(0, {}), (5, DOWN)]:
        space.add_line((0, y), (2, y + 1), attributes)
        space.add_circle((4, y), 0.5, attributes)
        space.add_arc((6, y), 1, 300, 100, dxfattribs=attributes)
        space.add_arc((6, y), 0.4, 10, 350, dxfattribs=attributes)
        space.add_lwpolyline([(8, y, 0.5), (10, y, -1.5), (10, y + 1, 0)], "xyb", close=True, dxfattribs=attributes)
        space.add_polyline2d([(12, y, -0.4), (13, y, 0), (13, y + 1, 0)], "xyb", dxfattribs=attributes)
        space.add_ellipse((16, y), (1, 0.5), 0.4, 0.5, 4, attributes)
    space.add_ellipse((19, 0), (0, 1), 0.5)
    space.add_open_spline([(0, 8), (1, 10), (2, 7), (3, 10), (5, 8), (6, 9)])
    space.add_rational_spline([(8, 8), (9, 8), (9, 9)], [1, math.sqrt(0.5), 1], degree=2)
    inner = doc.blocks.new("Block", base_point=(1, 1))
    inner.add_arc((1, 1), 0.5, 0, 120)
    inner.add_line((1, 1), (2, 1.2))
    outer = doc.blocks.new("Вузол")
    outer.add_blockref("BLOCK", (1, 0), {"rotation": 30, "xscale": -1})
    outer.add_circle((0, 0), 0.2)
    space.add_blockref("Вузол", (12, 9), {"rotation": 45, "xscale": 2, "yscale": 2})
    space.add_blockref("Вузол", (16, 9), {"rotation": 10, **DOWN})
    space.add_blockref("Block", (19, 9), {"rotation": 20, "xscale": 2})
    space.add_blockref("Block", (0, 13), {"rotation": 15}).grid((2, 3), (1.5, 2))
    doc.encoding = "cp1251"
    doc.saveas(FOLDER / "entities.dxf")
    curves = [path.make_path(entity) for entity in disassemble.recursive_decompose(space)]
    points = [[[round(25.4 * x, 3) for x in at.vec2] for at in curve.flattening(0.002, 2)] for curve in curves]
    (FOLDER / "entities.json").write_text(json.dumps(points, separators=(",", ":")) + "\n")


def bar(space, start, end, radius):
    """Two lines and two arcs that are not joined, with a hole at each end."""
    start, end = ezdxf.math.Vec2(start), ezdxf.math.Vec2(end)
    side = (end - start).orthogonal().normalize(radius)
    space.add_line(start + side, end + side)
    space.add_line(start - side, end - side)
    space.add_arc(start, radius, side.angle_deg, side.angle_deg + 180)
    space.add_arc(end, radius, side.angle_deg + 180, side.angle_deg)
    for centre in (start, end):
        space.add_circle(centre, 3)


def four_bar():
    """An assembly drawing, with one of each thing that is left out."""
    doc = ezdxf.new("R2000", units=4)
    space = doc.modelspace()
    pivot, a, b, rocker_pivot = (11.3, 7.7), (31.3, 42.3), (141.7, 87.1), (121.9, 7.7)
    for start, end, radius in [(pivot, a, 7), (a, b, 11), (rocker_pivot, b, 8)]:
        bar(space, start, end, radius)
    space.add_circle((86.5, 64.7), 6)
    space.add_text("Four-bar")
    space.add_linear_dim((0, -10), pivot, rocker_pivot).render()
    space.add_hatch().paths.add_polyline_path([(0, 0), (1, 0), (1, 1)])
    doc.layers.add("Frozen").freeze()
    doc.layers.add("Off").off()
    for attributes in [{"layer": "FROZEN"}, {"layer": "Off"}, {"extrusion": (0, 1, 1)}]:
        space.add_circle((500, 500), 1, attributes)
    doc.layout().add_line((0, 0), (297, 210))
    doc.saveas(FOLDER / "four-bar.dxf")


entities()
four_bar()
