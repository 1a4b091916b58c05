<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- 1,024 nodes on 32 leaf switches, each joined to 32 spines: the full bisection. -->
<platform version="4.1">
  <cluster id="fat-tree" prefix="node" suffix="" radical="0-1023" speed="1Gf"
           topology="FAT_TREE" topo_parameters="2;32,32;1,32;1,1" bw="100Gbps" lat="250ns"
           sharing_policy="SPLITDUPLEX" loopback_bw="100GBps" loopback_lat="0"/>
</platform>
