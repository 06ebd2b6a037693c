package Actor;

# Values that run a callback when they are used: a tied scalar when it is read, a tied handle when it is printed to,
# and an overloaded object when it is stringified.

use strict;
use warnings;

use overload q{""} => sub { $_[0]{code}->() }, fallback => 1;

sub new { my ( $class, $code ) = @_; return bless { code => $code }, $class }

sub TIESCALAR { my ( $class, $code ) = @_; return bless [$code], 'Actor::Tie' }
sub TIEHANDLE { my ( $class, $code ) = @_; return bless [$code], 'Actor::Tie' }

sub Actor::Tie::FETCH { my ($self) = @_; return $self->[0]->() }
sub Actor::Tie::STORE { return }
sub Actor::Tie::PRINT { my ( $self, @list ) = @_; return $self->[0]->(@list) }

1;
