"""Reads each image that a .pvd file lists with VTK, and prints its time, size and vector at the given point."""
import sys
import xml.etree.ElementTree as tree
from pathlib import Path

from vtkmodules.vtkIOXML import vtkXMLImageDataReader

series = Path(sys.argv[1])
for entry in tree.parse(series).iter("DataSet"):
    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(series.parent / entry.get("file")))
    reader.Update()
    image = reader.GetOutput()
    vector = image.GetPointData().GetVectors().GetTuple(image.FindPoint(*map(float, sys.argv[2:])))
    print(entry.get("timestep"), *image.GetDimensions(), *(f"{value:.4f}" for value in vector))
