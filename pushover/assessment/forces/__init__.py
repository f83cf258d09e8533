"""From a bent's elastic response and its pushes to the forces that its checks take."""
