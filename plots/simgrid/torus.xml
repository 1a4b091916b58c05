<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- 512 nodes in an 8 x 8 x 8 torus, each with a link to its six neighbours. -->
<platform version="4.1">
  <cluster id="torus" prefix="node" suffix="" radical="0-511" speed="1Gf"
           topology="TORUS" topo_parameters="8,8,8" bw="2GBps" lat="100ns"
           sharing_policy="SPLITDUPLEX" loopback_bw="100GBps" loopback_lat="0"/>
</platform>
